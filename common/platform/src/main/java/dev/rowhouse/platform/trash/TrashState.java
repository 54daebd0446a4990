package dev.rowhouse.platform.trash;

/** Where something stands that can be deleted. {@code PURGING} is final, so nothing half-purged is ever restored. */
public enum TrashState {
    LIVE,
    TRASHED,
    PURGING,
    /** A database that no user reaches: a snapshot, or a copy that is still being built. */
    HIDDEN
}
