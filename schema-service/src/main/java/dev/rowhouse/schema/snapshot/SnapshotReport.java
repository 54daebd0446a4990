package dev.rowhouse.schema.snapshot;

import org.jspecify.annotations.Nullable;

/** What a job says about the snapshot that it makes or restores. */
record SnapshotReport(Summary snapshot) {
    /** @param id null until the snapshot has been made */
    record Summary(@Nullable Long id, String name, long snapshotFromApplication) {}
}
