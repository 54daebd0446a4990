package dev.rowhouse.files.storage;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;

/** The files that every replica of every service can read. */
@Singleton
public record FileStore(Storage storage, Scratch scratch) {
    private static final String TEMPORARY = "temporary";
    private static final int EXPIRED_PER_ROUND = 1_000;

    public static RowhouseException missing() {
        return ErrorCode.ERROR_FILE_DOES_NOT_EXIST.because("The file has expired or been deleted.");
    }

    /** Stores a temporary file with this content. The local file must not be changed afterwards, only deleted. */
    public Uni<StoredFile> keep(Path content, Duration life) {
        // The name starts with the end of its life, so the expired files are listed first and need no bookkeeping.
        StoredFile file = StoredFile.of(TEMPORARY + "/" + stamp(Instant.now().plus(life)) + "-" + UUID.randomUUID());
        return put(file, content).replaceWith(file);
    }

    /** Lends the work the file on this machine's disk, only to read. */
    public <T> Uni<T> withLocal(StoredFile file, Function<Path, Uni<T>> work) {
        return Async.onWorker(() -> storage.local(file.path()))
                .chain(local -> local.map(work)
                        .orElseGet(() -> scratch.with(copy -> fetch(file, copy).chain(() -> work.apply(copy)))));
    }

    /** Blocks, as does the stream, so this is for a worker thread. */
    public InputStream open(StoredFile file) throws IOException {
        return open(file, 0);
    }

    public Uni<Void> delete(StoredFile file) {
        return Async.<Void>onWorker(() -> {
            storage.delete(file.path());
            return null;
        });
    }

    /** Deletes the bound tenant's expired files, and what killed processes left in {@link Scratch}. */
    public Uni<Void> deleteExpired() {
        String folder = Tenant.current().id() + "/" + TEMPORARY;
        String now = stamp(Instant.now());
        return Async.onWorker(() -> storage.list(folder, EXPIRED_PER_ROUND))
                .map(names ->
                        names.stream().filter(name -> name.compareTo(now) < 0).toList())
                .chain(names -> Async.forEach(names, name -> delete(StoredFile.of(TEMPORARY + "/" + name))))
                .chain(scratch::deleteAbandoned);
    }

    /** Stores a file until it is deleted. */
    public Uni<StoredFile> put(StoredFile file, Path content) {
        return Async.onWorker(() -> {
            storage.put(file.path(), content);
            return file;
        });
    }

    public Uni<Long> size(StoredFile file) {
        return Async.onWorker(() -> storage.size(file.path()).orElseThrow(FileStore::missing));
    }

    public InputStream open(StoredFile file, long offset) throws IOException {
        try {
            return storage.open(file.path(), offset);
        } catch (NoSuchFileException gone) {
            throw missing();
        }
    }

    private Uni<Long> fetch(StoredFile file, Path copy) {
        return Async.onWorker(() -> {
            try (InputStream content = open(file)) {
                return Files.copy(content, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        });
    }

    private static String stamp(Instant time) {
        return String.format(Locale.ROOT, "%012d", time.getEpochSecond());
    }
}
