package dev.rowhouse.platform.permission;

/** Where in a workspace an operation is allowed. */
public record Narrowed(Selection allowed) {}
