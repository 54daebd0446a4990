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
        Map<String, String> onOneDisk = new HashMap<>(settings);
        onOneDisk.put("ROWHOUSE_S3_URL", "");
        onOneDisk.put(
                "ROWHOUSE_FILES_DIRECTORY",
                first.launcher().data().resolve("files").toString());
        cluster.addReplicas(secretOf(first, status), onOneDisk);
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
                    "ROWHOUSE_SECRET_KEY",
                    secrets.required("secret_key").asText(),
                    "ROWHOUSE_DATABASE_URL",
                    status.databaseUrl(),
                    "ROWHOUSE_REDIS_URL",
                    redis,
                    "ROWHOUSE_S3_ACCESS_KEY",
                    "",
                    "ROWHOUSE_S3_SECRET_KEY",
                    "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
