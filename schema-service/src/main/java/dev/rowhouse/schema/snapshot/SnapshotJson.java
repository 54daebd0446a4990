package dev.rowhouse.schema.snapshot;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Snapshot")
public record SnapshotJson(
        long id,
        String name,
        long snapshotFromApplication,
        Instant createdAt,
        @Nullable Creator createdBy) {
    /** @param username the address, as at sign-in */
    public record Creator(long id, String username, String firstName) {}
}
