<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rowhouse</groupId>
    <artifactId>rowhouse</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>files</artifactId>
  <description>File storage, uploads, attachments and thumbnails, for rows-service and schema-service.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rowhouse</groupId>
      <artifactId>platform</artifactId>
    </dependency>
    <!-- S3 in 90 kB with no dependencies. Amazon's SDK would add to the memory and start time of every service. -->
    <dependency>
      <groupId>com.github.davidmoten</groupId>
      <artifactId>aws-lightweight-client-java</artifactId>
      <version>0.1.24</version>
    </dependency>
    <!-- WebP, and the JPEGs that the JDK cannot read. -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>3.15.0</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-webp</artifactId>
      <version>3.15.0</version>
    </dependency>
  </dependencies>
</project>
