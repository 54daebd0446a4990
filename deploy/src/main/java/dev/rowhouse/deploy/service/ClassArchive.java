package dev.rowhouse.deploy.service;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.process.Processes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * One class-data archive for all six services, with which they start sooner and share the memory of their classes. The
 * first start of a build notes what they load. The JVM checks each archived class against its jar, and does without
 * an archive that it cannot use, so nothing here can change what runs.
 */
public record ClassArchive(Distribution distribution, DataDirectory data) {

    List<String> jvmFlags(LaunchedService service) {
        if (isWanted()) {
            // Relative to the service's directory, since the option's syntax has no room for every path.
            return List.of("-Xlog:class+load=debug:file=" + data.root().relativize(log(service)) + ":none:filecount=0");
        }
        return Files.exists(file()) ? List.of("-XX:SharedArchiveFile=" + file()) : List.of();
    }

    /** Call this once all services are ready. */
    public void makeIfMissing(Consumer<String> report) {
        if (!isWanted()) {
            return;
        }
        report.accept("Archiving the services' classes, for quicker starts.");
        try {
            make();
        } catch (IOException | IllegalArgumentException failure) {
            report.accept("Doing without the archive: " + failure.getMessage());
        }
    }

    private void make() throws IOException {
        Path root = distribution.root().toRealPath();
        ClassList classes = new ClassList(root);
        for (LaunchedService service : LaunchedService.values()) {
            classes.add(Files.readAllLines(log(service), StandardCharsets.ISO_8859_1));
        }
        Path list = Files.write(data.run().resolve("all.classes"), classes.lines());
        Path draft = root.resolve("classes-" + UUID.randomUUID() + ".partial");
        try {
            // A class path that no service has would make them all refuse the archive.
            Processes.Outcome dump = Processes.run(new ProcessBuilder(
                            Processes.java(),
                            "-Xshare:dump",
                            "-cp",
                            "",
                            "-XX:SharedClassListFile=" + list,
                            "-XX:SharedArchiveFile=" + draft)
                    .directory(root.toFile()));
            if (!dump.succeeded()) {
                throw new IOException(dump.output().lines().reduce("the JVM gave no reason", (earlier, last) -> last));
            }
            Files.move(draft, file(), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private boolean isWanted() {
        return !Files.exists(file()) && Files.isWritable(distribution.root());
    }

    private Path file() {
        return distribution.root().resolve("classes-" + Runtime.version() + ".jsa");
    }

    private Path log(LaunchedService service) {
        return data.run().resolve(service.module() + ".classes");
    }
}
