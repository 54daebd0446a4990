package dev.rowhouse.platform.permission;

/** A workspace of the caller's, with what they see in it. */
public record WorkspaceSummary(long id, String name, boolean trashed, Visibility visibility) {}
