package dev.rowhouse.platform.trash;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.ScopeColumns;
import dev.rowhouse.platform.permission.Selection;
import java.util.Set;

/**
 * The tables and fields of a workspace that a caller could delete one by one.
 *
 * @param closedSnapshots those that hold a table or a field which is not among them
 */
public record DeletionRights(Selection tables, Selection fields, Set<Long> closedSnapshots) {
    public static final String PATH = "/internal/access/deletion-rights";

    private static final ScopeColumns PARTS = new ScopeColumns("database_id", "table_id", "field_id");

    /**
     * A query for the databases, tables or fields that cannot go without something that the caller may not delete.
     *
     * @param among a condition on {@code catalog.parts}
     */
    public Sql blocked(ObjectScope level, Sql among) {
        Sql closed = Sql.of(
                "catalog.parts where ? and not case when field_id = 0 then ? else ? end",
                among,
                tables.condition(PARTS),
                fields.condition(PARTS));
        return switch (level) {
            case APPLICATION ->
                Sql.of(
                        "select database_id from ? union all select database_id from catalog.snapshot_owners where id = any(?)",
                        closed,
                        Sql.ids(closedSnapshots));
            case TABLE -> Sql.of("select unnest(array[table_id, coalesce(linked_table_id, 0)]) from ?", closed);
            case FIELD -> Sql.of("select unnest(array[field_id, coalesce(related_field_id, 0)]) from ?", closed);
            default -> throw new IllegalArgumentException("Roles do not reach into a " + level + ".");
        };
    }

    /** True for most callers, and then there is nothing to look up. */
    public boolean unrestricted() {
        return tables.equals(Selection.all()) && fields.equals(Selection.all()) && closedSnapshots.isEmpty();
    }
}
