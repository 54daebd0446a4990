package dev.rowhouse.systemtests.servers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Launcher;
import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds and runs the programs that stand for an operator's servers. */
final class Programs {
    private Programs() {}

    /** Skips the test where the system lacks it. */
    static String installed(String name) {
        Optional<Path> found = Stream.of((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        Assumptions.assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow().toString();
    }

    /** One of those that the launcher has unpacked. */
    static String bundled(Installation rowhouse, String name) throws IOException {
        try (Stream<Path> files = Files.walk(rowhouse.launcher().data().resolve("embedded"), 3)) {
            return files.filter(file -> file.endsWith(name) && Files.isRegularFile(file))
                    .findFirst()
                    .orElseThrow()
                    .toString();
        }
    }

    static Launcher.Result attempt(Path folder, String... command) throws IOException {
        Process process = builder(folder, command).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Launcher.Result(process.onExit().join().exitValue(), output);
    }

    static void run(Path folder, String... command) throws IOException {
        Launcher.Result result = attempt(folder, command);
        assertThat(result.status()).as(result.output()).isZero();
    }

    /** Returns once it listens. It ends with this JVM at the latest. */
    static Process serve(Path folder, int port, String... command) throws IOException {
        Path log = folder.resolve(port + ".log");
        Process server = builder(folder, command).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(server::destroyForcibly));
        await().atMost(Installation.PATIENCE)
                .ignoreExceptionsInstanceOf(IOException.class)
                .untilAsserted(() -> {
                    if (!server.isAlive()) {
                        throw new IllegalStateException(Files.readString(log));
                    }
                    new Socket("127.0.0.1", port).close();
                });
        return server;
    }

    /** Postgres and PgBouncer refuse to run as root. In a user namespace they see another user. */
    private static ProcessBuilder builder(Path folder, String... command) {
        List<String> whole = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            whole.addAll(List.of("unshare", "-U"));
        }
        whole.addAll(List.of(command));
        ProcessBuilder builder =
                new ProcessBuilder(whole).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }
}
