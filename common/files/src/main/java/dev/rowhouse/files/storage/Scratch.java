package dev.rowhouse.files.storage;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Files on this machine's disk that one piece of work needs while it runs. */
@Singleton
public final class Scratch {
    /** What a killed process leaves behind goes when nobody has written to it for this long. */
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    private final Path root;

    Scratch(@ConfigProperty(name = "rowhouse.files-directory") Path root) {
        this.root = root;
    }

    /** Lends the work an empty file, and deletes it afterwards, even if the client hangs up. */
    public <T> Uni<T> with(Function<Path, Uni<T>> work) {
        return Async.uni(() -> Async.future(() -> create().chain(file -> lend(file, work))));
    }

    Uni<Void> deleteAbandoned() {
        Path folder = folder();
        return Async.onWorker(() -> deleteOlder(folder, Instant.now().minus(ABANDONED_AFTER)))
                .replaceWithVoid();
    }

    private Uni<Path> create() {
        Path folder = folder();
        return Async.onWorker(() -> Files.createTempFile(Files.createDirectories(folder), "", ""));
    }

    private static <T> Uni<T> lend(Path file, Function<Path, Uni<T>> work) {
        return Async.item(file).chain(work::apply).eventually(() -> Async.onWorker(() -> Files.deleteIfExists(file)));
    }

    private Path folder() {
        return root.resolve(Tenant.current().id()).resolve("scratch");
    }

    private static boolean deleteOlder(Path folder, Instant limit) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (file.toFile().lastModified() < limit.toEpochMilli()) {
                    Files.deleteIfExists(file);
                }
            }
            return true;
        } catch (NoSuchFileException neverUsed) {
            return false;
        }
    }
}
