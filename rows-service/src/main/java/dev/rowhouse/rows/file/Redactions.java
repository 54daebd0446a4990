package dev.rowhouse.rows.file;

import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.files.storage.FileStore;
import dev.rowhouse.files.storage.StoredFile;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.rows.file.location.FileBytes;
import dev.rowhouse.rows.file.location.Locations;
import dev.rowhouse.rows.file.location.Redaction;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** What to blank in a file so that it tells no location. A file never changes, and a film is asked for in many ranges. */
@Singleton
final class Redactions {
    private static final int PARTS_KEPT = 50_000;

    private final FileStore store;
    private final Cache<StoredFile, Optional<Redaction>> known = Caches.builder()
            .maximumWeight(PARTS_KEPT)
            .weigher((StoredFile file, Optional<Redaction> found) ->
                    4 + found.map(Redaction::size).orElse(0))
            .build();

    Redactions(FileStore store) {
        this.store = store;
    }

    Uni<Redaction> of(StoredFile file, long size) {
        return Async.onWorker(
                () -> known.get(file, absent -> find(file, size))
                        .orElseThrow(
                                () -> ErrorCode.ERROR_FILE_DOES_NOT_EXIST.because(
                                        "This file is not shared: it is damaged, so the place where it was made cannot be removed from it.")));
    }

    private Optional<Redaction> find(StoredFile file, long size) {
        try (FileBytes bytes = new FileBytes(position -> store.open(file, position), size)) {
            return Locations.in(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
