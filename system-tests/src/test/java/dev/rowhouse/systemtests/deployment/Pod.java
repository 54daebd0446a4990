package dev.rowhouse.systemtests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.harness.Checkout;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One replica, as a plain process. */
record Pod(String service, int port, Process process, Path log) {
    static Pod start(Manifests manifests, String service, Map<String, String> environment, Path folder) {
        int port = Installation.freePort();
        String libraries = Checkout.distribution().toAbsolutePath().toString();
        List<String> command = new ArrayList<>(Manifests.entrypoint());
        command.set(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Checkout.CHEAP_JVM);
        command.addAll(Checkout.classArchiveFlags());
        manifests
                .container(service)
                .getArgs()
                .forEach(argument -> command.add(argument.replace("/opt/rowhouse/lib", libraries)));
        Path log = folder.resolve(service + "-" + port + ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        builder.environment()
                .putAll(Map.of("QUARKUS_HTTP_HOST", "127.0.0.1", "QUARKUS_HTTP_PORT", String.valueOf(port)));
        try {
            return new Pod(service, port, builder.start(), log);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Api api() {
        return Api.of("http://127.0.0.1:" + port + "/");
    }

    boolean isReady() {
        assertThat(process.isAlive())
                .as(() -> service + " has ended:\n" + String.join("\n", logLines()))
                .isTrue();
        return api().get("q/health/ready").status() == 200;
    }

    List<String> logLines() {
        try {
            return Files.readAllLines(log);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
