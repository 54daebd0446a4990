package dev.rowhouse.schema.catalog;

import dev.rowhouse.model.field.Field;
import org.jspecify.annotations.Nullable;

/** What a request would make of a field, checked and complete, with nothing saved yet. */
public record FieldPlan(
        Field field, @Nullable String description, @Nullable String externalKey) {}
