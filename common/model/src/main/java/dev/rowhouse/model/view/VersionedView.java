package dev.rowhouse.model.view;

/**
 * A live view as schema-service publishes it and Redis keeps it. It is read against its table's fields, so it holds
 * only while neither its own version nor the table's has moved.
 */
public record VersionedView(long version, long tableVersion, ViewDefinition definition) {}
