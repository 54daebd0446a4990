package dev.rowhouse.platform.load;

import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How long the other end of a connection may be silent. */
@Singleton
public final class Timeouts {
    private final Duration client;
    private final Duration server;

    Timeouts(
            @ConfigProperty(name = "rowhouse.client-timeout", defaultValue = "30s") Duration client,
            @ConfigProperty(name = "rowhouse.server-timeout", defaultValue = "20s") Duration server) {
        this.client = client;
        this.server = server;
    }

    /** For whoever is sending a request or reading its reply. */
    public Duration client() {
        return client;
    }

    /** For a service or Postgres that gives neither an answer nor a sign that it is working on one. */
    public Duration server() {
        return server;
    }
}
