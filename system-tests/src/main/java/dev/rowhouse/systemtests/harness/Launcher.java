package dev.rowhouse.systemtests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Runs the launcher of the staged build, as {@code ./rowhouse} does once it has built. */
public record Launcher(Path data, Map<String, String> environment) {

    public record Result(int status, String output) {
        /** The output of a command that had to succeed. */
        public String orThrow() {
            if (status != 0) {
                throw new IllegalStateException("The launcher ended with status " + status + ":\n" + output);
            }
            return output;
        }
    }

    /** Runs a command on this data directory, and waits for it. */
    public Result run(String... arguments) {
        return runWith(
                Files.exists(classArchive()) ? "-XX:SharedArchiveFile=" + classArchive() : "-Xshare:auto", arguments);
    }

    /** Archives the classes that a command on this running installation loads, which halves the cost of later ones. */
    public void archiveClasses() {
        if (!Files.exists(classArchive())) {
            Path draft = Checkout.distribution().resolve("classes-" + UUID.randomUUID() + ".partial");
            runWith("-XX:ArchiveClassesAtExit=" + draft, "admin", "check").orThrow();
            try {
                Files.move(draft, classArchive(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    private Result runWith(String jvmFlag, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add(jvmFlag);
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xms8m", "-Xmx128m", "-jar", jar()));
        command.addAll(List.of(arguments));
        command.add("--data=" + data);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // The developer's own settings could point throw-away work at a real database.
        builder.environment().keySet().removeIf(name -> name.startsWith("ROWHOUSE_"));
        builder.environment().putAll(environment);
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Result(
                    process.onExit().join().exitValue(), output.replaceFirst("\\APicked up JAVA_TOOL_OPTIONS.*\n", ""));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Path classArchive() {
        return Checkout.distribution()
                .resolve("classes-launcher-" + Runtime.version() + ".jsa")
                .toAbsolutePath();
    }

    private static String jar() {
        Path jar = Checkout.distribution().resolve("deploy/deploy.jar");
        if (!Files.exists(jar)) {
            throw new IllegalStateException(jar + " is missing; ./rowhouse test builds it.");
        }
        return jar.toString();
    }
}
