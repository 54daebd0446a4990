package dev.rowhouse.permissions.role;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.permission.Scope;

/** The parts of a snapshot follow their originals' access, so that restoring it opens nothing that was closed since. */
final class SnapshotAccess {
    private SnapshotAccess() {}

    /** A query for the scope and its counterparts: workspace_id, database_id, table_id, field_id and dormant. */
    static Sql withCounterparts(Scope scope) {
        return Sql.of("""
                with own (workspace_id, database_id, table_id, field_id) as (
                    values (?::bigint, ?::bigint, ?::bigint, ?::bigint))
                select *, false as dormant from own
                union all
                select part.workspace_id, part.database_id, part.table_id, part.field_id, true
                from own join permissions.snapshot_part part
                    on (original_database_id, original_table_id, original_field_id)
                        = (own.database_id, own.table_id, own.field_id)""", scope.workspaceId(), scope.databaseId(), scope.tableId(), scope.fieldId());
    }
}
