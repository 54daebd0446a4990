package dev.rowhouse.platform.action;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.permission.Scope;
import java.util.Collection;

/**
 * What a step is about to put in the trash.
 *
 * @param subject what a person calls it, to begin a sentence
 * @param entries a condition on {@code actions.contribution}, for those that may lie within it
 * @param rows a condition on each {@code row_id} and {@code linked_row_id} of those
 */
public record TrashTarget(Scope scope, String subject, Sql entries, Sql rows) {
    public static TrashTarget workspace(long id) {
        return whole(Scope.workspace(id), "The workspace", Sql.TRUE);
    }

    public static TrashTarget database(Scope scope) {
        return whole(scope, "The database", Sql.TRUE);
    }

    public static TrashTarget table(Scope scope) {
        return whole(scope, "The table", Sql.of("?::bigint in (table_id, linked_table_id)", scope.tableId()));
    }

    public static TrashTarget view(Scope scope, long id) {
        return whole(scope, "The view", Sql.of("view_id = ?", id));
    }

    public static TrashTarget fields(Scope scope, Collection<Long> ids) {
        Sql entries = Sql.of("field_id = any(?) or related_field_id = any(?)", Sql.ids(ids), Sql.ids(ids));
        return new TrashTarget(scope, "The field", entries, Sql.TRUE);
    }

    public static TrashTarget rows(Scope scope, Collection<Long> ids) {
        Sql among = Sql.of("in (select unnest(?))", Sql.ids(ids));
        return new TrashTarget(
                scope,
                ids.size() == 1 ? "The row" : "One of the rows",
                table(scope).entries(),
                Sql.of(
                        "table_id = ? and row_id ? or linked_table_id = ? and linked_row_id ?",
                        scope.tableId(),
                        among,
                        scope.tableId(),
                        among));
    }

    /** The workspace, or else the database, since no link leaves one. */
    Sql surroundings() {
        return Sql.of(
                "workspace_id = ? and ?",
                scope.workspaceId(),
                scope.databaseId() == 0 ? Sql.TRUE : Sql.of("database_id = ?", scope.databaseId()));
    }

    /** New rows count as work already, so the fields that they filled add nothing. */
    private static TrashTarget whole(Scope scope, String subject, Sql entries) {
        return new TrashTarget(scope, subject, Sql.of("kind <> 'filled' and ?", entries), Sql.TRUE);
    }
}
