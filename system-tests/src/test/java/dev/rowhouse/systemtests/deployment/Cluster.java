package dev.rowhouse.systemtests.deployment;

import static java.util.stream.Collectors.toMap;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Checkout;
import dev.rowhouse.systemtests.harness.Installation;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** The manifests run without Kubernetes: a process for each pod, and a {@link Balancer} for each Service. */
public final class Cluster implements AutoCloseable {
    public static final List<String> SERVICES = List.of(
            "gateway", "permissions-service", "schema-service", "rows-service", "trash-service", "actions-service");

    private final Vertx vertx = Vertx.vertx();
    private final Manifests manifests = Manifests.render();
    private final Map<String, Balancer> balancers =
            SERVICES.stream().collect(toMap(name -> name, name -> new Balancer(vertx)));
    private final List<Pod> pods = new CopyOnWriteArrayList<>();
    private final Path logs;

    public Cluster() {
        try {
            logs = Files.createDirectories(Checkout.ROOT.resolve("system-tests/target/pod-logs"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public Balancer service(String name) {
        return balancers.get(name);
    }

    /** The settings by which the services find each other here, where the manifests' names do not resolve. */
    public Map<String, String> addresses() {
        Map<String, String> addresses =
                new HashMap<>(Map.of("ROWHOUSE_PUBLIC_URL", service("gateway").url()));
        manifests
                .environment("gateway", Map.of())
                .forEach((name, value) -> SERVICES.stream()
                        .filter(service -> ("http://" + service + ":8080").equals(value))
                        .forEach(service -> addresses.put(name, service(service).url())));
        return addresses;
    }

    /** Starts one more replica of every service, and sends traffic to them once they are ready. */
    public List<Pod> addReplicas(Map<String, String> secret, Map<String, String> moreSettings) {
        List<Pod> added =
                SERVICES.stream().map(name -> start(name, secret, moreSettings)).toList();
        for (Pod pod : added) {
            await().atMost(Installation.PATIENCE)
                    .pollInterval(Duration.ofMillis(500))
                    .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                    .until(pod::isReady);
        }
        added.forEach(pod -> service(pod.service()).add(pod.port()));
        return added;
    }

    /** As Kubernetes does: SIGTERM first, and only a moment later do new connections go elsewhere. */
    void terminate(List<Pod> leaving) {
        leaving.forEach(pod -> pod.process().destroy());
        for (Pod pod : leaving) {
            await().atMost(Installation.PATIENCE).until(() -> !pod.isReady());
            service(pod.service()).remove(pod.port());
        }
        await().atMost(Installation.PATIENCE)
                .until(() -> leaving.stream().noneMatch(pod -> pod.process().isAlive()));
    }

    /** Those that have ended too. */
    List<Pod> pods() {
        return List.copyOf(pods);
    }

    @Override
    public void close() {
        pods.forEach(pod -> pod.process().destroyForcibly().onExit().join());
        vertx.close();
    }

    private Pod start(String service, Map<String, String> secret, Map<String, String> moreSettings) {
        Map<String, String> environment = manifests.environment(service, secret);
        environment.putAll(addresses());
        environment.putAll(Map.of("ROWHOUSE_OPEN_SIGN_UP", "true", "ROWHOUSE_FIRST_ACCOUNT_NEEDS_LINK", "false"));
        environment.putAll(moreSettings);
        Pod pod = Pod.start(manifests, service, environment, logs);
        pods.add(pod);
        return pod;
    }
}
