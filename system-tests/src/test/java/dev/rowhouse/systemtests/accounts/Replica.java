package dev.rowhouse.systemtests.accounts;

import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.harness.Checkout;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Status;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One more process of a service, beside an installation's own and on the same database. An empty setting is unset. */
public record Replica(Process process, String url) implements AutoCloseable {
    public static Replica of(Installation rowhouse, String service, Map<String, String> settings)
            throws IOException, GeneralSecurityException {
        int port = Installation.freePort();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Checkout.classArchiveFlags());
        command.addAll(Checkout.CHEAP_JVM);
        command.addAll(List.of("-XX:+UseSerialGC", "-Xmx192m", "-jar", jarOf(service)));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(rowhouse.logFile(service + "-replica-" + port).toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ROWHOUSE_"));
        builder.environment().putAll(settingsOf(rowhouse));
        builder.environment()
                .putAll(Map.of("QUARKUS_HTTP_HOST", "127.0.0.1", "QUARKUS_HTTP_PORT", Integer.toString(port)));
        builder.environment().putAll(settings);
        builder.environment().values().removeIf(String::isEmpty);
        Replica replica = new Replica(builder.start(), "http://127.0.0.1:" + port);
        Runtime.getRuntime().addShutdownHook(new Thread(replica::close));
        await().atMost(Installation.PATIENCE)
                .pollInterval(Duration.ofMillis(300))
                .failFast(() -> !replica.process.isAlive())
                .ignoreExceptions()
                .until(() -> Api.of(replica.url).get("/q/health/ready").status() == 200);
        return replica;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static String jarOf(String service) {
        return Checkout.distribution()
                .resolve(service + "/quarkus-run.jar")
                .toAbsolutePath()
                .toString();
    }

    private static Map<String, String> settingsOf(Installation rowhouse) throws IOException {
        Status status = rowhouse.lastStatus();
        Map<String, String> settings = new HashMap<>(Map.of(
                "ROWHOUSE_DATABASE_URL",
                status.databaseUrl(),
                "ROWHOUSE_SECRET_KEY",
                NewTenant.secretKey(rowhouse),
                "ROWHOUSE_PUBLIC_URL",
                rowhouse.url(),
                "ROWHOUSE_OPEN_SIGN_UP",
                "true",
                "ROWHOUSE_FIRST_ACCOUNT_NEEDS_LINK",
                "false"));
        for (String name : List.of("permissions", "schema", "rows", "trash", "actions")) {
            settings.put(
                    "ROWHOUSE_" + name.toUpperCase(Locale.ROOT) + "_URL",
                    "http://127.0.0.1:" + status.of(name + "-service").port());
        }
        return settings;
    }
}
