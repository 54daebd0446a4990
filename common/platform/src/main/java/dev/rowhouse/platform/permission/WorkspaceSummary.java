package dev.rowhouse.platform.permission;

/** A workspace of the caller's. */
public record WorkspaceSummary(long id, String name, boolean trashed) {}
