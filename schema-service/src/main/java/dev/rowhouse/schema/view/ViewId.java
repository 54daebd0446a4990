package dev.rowhouse.schema.view;

/** The params of creating and of deleting a view. */
public record ViewId(long viewId) {}
