package dev.rowhouse.schema.snapshot;

import dev.rowhouse.platform.event.EventType;

/** A snapshot of a database was taken or deleted. */
public record SnapshotEvent(long snapshotId, String name, long applicationId) {
    public enum Type implements EventType<SnapshotEvent> {
        SNAPSHOT_CREATED,
        SNAPSHOT_DELETED
    }
}
