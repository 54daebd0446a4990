package dev.rowhouse.platform.trash;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.event.EventConsumer;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;

/**
 * The details of the event which says that something is gone for good, so that others forget what they hold about it.
 * Every purged workspace, database and table gets one, also as part of something larger. The fields, views and rows of
 * a purged table get none.
 *
 * @param scope where the item was, itself included
 * @param rowIds the rows, if the item is a row or a batch of them
 */
public record Purged(TrashItem item, Scope scope, List<Long> rowIds) {

    public enum Type implements EventType<Purged> {
        PURGED
    }

    public static Purged of(TrashItem item, Scope scope) {
        return new Purged(item, scope, List.of());
    }

    /**
     * For an {@link EventConsumer}: a query for what a batch of events says was purged, with the columns {@code type},
     * {@code id}, {@code parent_id}, {@code workspace_id}, {@code database_id}, {@code table_id} and {@code row_ids}. A
     * level that does not apply is 0.
     */
    public static Sql among(Sql events) {
        return Sql.of("""
                select item.type, item.id, coalesce(item.parent_id, 0) as parent_id, scope.*, purged.row_ids
                from (select details from (?) event where type = ?) event,
                    json_to_record(details) as purged(item json, scope json, row_ids bigint[]),
                    json_to_record(purged.item) as item(type text, id bigint, parent_id bigint),
                    json_to_record(purged.scope) as scope(workspace_id bigint, database_id bigint, table_id bigint)""", events, Type.PURGED.key());
    }
}
