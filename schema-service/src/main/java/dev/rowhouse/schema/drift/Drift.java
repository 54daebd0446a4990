package dev.rowhouse.schema.drift;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a table in Postgres differs from its fields.
 *
 * @param unknownColumns those that belong to no field
 * @param missingColumns those that a field or Rowhouse itself needs, and that are not there
 * @param changedColumns those whose type is not their field's
 * @param repairs one for each missing or changed column
 */
public record Drift(
        String dbTable,
        List<String> unknownColumns,
        List<String> missingColumns,
        List<String> changedColumns,
        List<Repair> repairs) {

    /** @param sql statements that put the column right, if any can */
    public record Repair(
            String column,
            @Nullable Long fieldId,
            String detail,
            @Nullable String sql) {}
}
