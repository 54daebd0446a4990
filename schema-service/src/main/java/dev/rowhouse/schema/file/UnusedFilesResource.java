package dev.rowhouse.schema.file;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;

/** For {@code admin remove-unused-files}. */
@Singleton
@Path("/internal/operator/unused-files")
public final class UnusedFilesResource {
    private final UnusedFiles files;

    UnusedFilesResource(UnusedFiles files) {
        this.files = files;
    }

    @DELETE
    public Uni<UnusedFiles.Outcome> remove() {
        return files.remove();
    }
}
