<!-- Makes the beans of this library visible to the services. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0"/>
