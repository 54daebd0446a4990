package dev.rowhouse.systemtests.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/** Puts a second replica of every service beside the launcher's, so that the whole suite can run on two of each. */
public final class SecondReplicas {
    private SecondReplicas() {}

    public static Installation start(Map<String, String> settings) {
        Cluster cluster = new Cluster();
        Map<String, String> environment = new HashMap<>(settings);
        environment.putAll(cluster.addresses());
        Installation first = Installation.throwAway(environment);
        Status status = first.status();
        Cluster.SERVICES.forEach(
                name -> cluster.service(name).add(status.of(name).port()));
        cluster.addReplicas(secretOf(first, status), settings);
        return first.behind(
                cluster.service("gateway").port(),
                () -> org.junit.jupiter.api.Assumptions.abort("This test stops the only process of a service."));
    }

    private static Map<String, String> secretOf(Installation first, Status status) {
        try {
            JsonNode secrets = new ObjectMapper()
                    .readTree(first.launcher().data().resolve("secrets.json").toFile());
            String redis = "redis://:" + secrets.required("redis_password").asText() + "@127.0.0.1:"
                    + status.of("redis").port();
            return Map.of(
                    "ROWHOUSE_SECRET_KEY", secrets.required("secret_key").asText(),
                    "ROWHOUSE_DATABASE_URL", status.databaseUrl(),
                    "ROWHOUSE_REDIS_URL", redis);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
