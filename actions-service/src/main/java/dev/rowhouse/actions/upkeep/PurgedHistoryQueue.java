package dev.rowhouse.actions.upkeep;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.queue.Lease;
import dev.rowhouse.platform.queue.WorkQueue;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/**
 * Removes what is held about purged things: their rows' history, their actions' params, and a workspace's audit log.
 * The actions themselves stay until they expire, so that undo can say why it skips them.
 */
@Singleton
record PurgedHistoryQueue(Database database) implements WorkQueue {
    private static final Sql ENTRIES = Sql.literal(5_000);
    private static final Sql ROW_EVENTS = Sql.literal(200);

    private record PurgedItem(long id, Scope scope, String type, long itemId, List<Long> rowIds, long lastEventId) {
        static PurgedItem of(Row row) {
            return new PurgedItem(
                    row.getLong("id"),
                    new Scope(row.getLong("workspace_id"), row.getLong("database_id"), row.getLong("table_id"), 0),
                    row.getString("type"),
                    row.getLong("item_id"),
                    List.of(row.getArrayOfLongs("row_ids")),
                    row.getLong("last_event_id"));
        }

        /** Holds for the actions and row events in its table, or else its database, or else its workspace. */
        Sql around() {
            List<Sql> levels = List.of(
                    Sql.of("workspace_id = ?", scope.workspaceId()),
                    Sql.of("database_id = ?", scope.databaseId()),
                    Sql.of("table_id = ?", scope.tableId()));
            return Sql.allOf(levels.subList(0, scope.tableId() != 0 ? 3 : scope.databaseId() != 0 ? 2 : 1));
        }
    }

    @Override
    public Sql table() {
        return Sql.of("actions.purged");
    }

    @Override
    public Sql hasWork() {
        return Sql.TRUE;
    }

    @Override
    public int atOnce() {
        return 8;
    }

    /** Two items can be about the same history, and their transactions could deadlock. */
    @Override
    public int atOncePerTenant() {
        return 1;
    }

    @Override
    public Duration waitAfterFault() {
        return Duration.ofSeconds(30);
    }

    @Override
    public Uni<Duration> process(Lease lease) {
        Sql held = Sql.of("select * from actions.purged where ? for update", lease.isHeld());
        return database.transaction(
                        () -> database.list(held, PurgedItem::of).chain(purged -> Async.forEach(purged, this::advance)))
                .replaceWith(Duration.ZERO);
    }

    /** Removes a bounded amount. The work is over when that finds nothing. */
    private Uni<Void> advance(PurgedItem purged) {
        return Async.mapEach(statementsFor(purged), database::execute)
                .call(counts -> counts.stream().allMatch(count -> count == 0)
                        ? database.execute(Sql.of("delete from actions.purged where id = ?", purged.id()))
                        : Async.done())
                .replaceWithVoid();
    }

    private static List<Sql> statementsFor(PurgedItem purged) {
        return switch (purged.type()) {
            case "workspace" -> List.of(actions(purged, Sql.TRUE), rowHistory(purged), auditLog(purged));
            case "application", "table" -> List.of(actions(purged, Sql.TRUE), rowHistory(purged));
            case "field" -> List.of(actions(purged, Sql.of("field_id = ?", purged.itemId())), cellsOfField(purged));
            case "view" -> List.of(actions(purged, Sql.of("scope = ?", "view" + purged.itemId())));
            default -> List.of(rows(purged));
        };
    }

    private static Sql actions(PurgedItem purged, Sql condition) {
        return forgetActions(
                purged,
                Sql.of(
                        "select id from actions.action where ? and ? and not forgotten limit ?",
                        purged.around(),
                        condition,
                        ENTRIES));
    }

    /** An owner needs the params to release what an action holds, so those stay until it expires. */
    private static Sql forgetActions(PurgedItem purged, Sql ids) {
        return Sql.of(
                "update actions.action set forgotten = true, params = case when holds then params end where id = any(array(?)) and ?",
                ids,
                purged.around());
    }

    private static Sql rowHistory(PurgedItem purged) {
        return Sql.of("""
                with gone as (
                    delete from actions.row_event where (event_id, table_id) in (
                        select event_id, table_id from actions.row_event where ? limit ?) returning event_id, table_id),
                changes as (
                    delete from actions.row_change where event_id = any(array(select event_id from gone))
                        and (event_id, table_id) in (select * from gone))
                select 1 from gone""", purged.around(), ROW_EVENTS);
    }

    private static Sql auditLog(PurgedItem purged) {
        return Sql.of(
                "delete from actions.audit_entry where ctid = any(array(select ctid from actions.audit_entry where ? limit ?))",
                purged.around(),
                ENTRIES);
    }

    private static Sql rows(PurgedItem purged) {
        return Sql.of(
                """
                with gone as (
                    delete from actions.row_change where ctid = any(array(
                        select ctid from actions.row_change where table_id = ? and row_id = any(?) limit ?)) returning event_id),
                undo as (?)
                select 1 from gone""",
                purged.scope().tableId(),
                Sql.ids(purged.rowIds()),
                ENTRIES,
                forgetActions(purged, Sql.of("select event_id from gone")));
    }

    /** Walks the table's events in order. An edit of that field alone goes; other entries lose its cell. */
    private static Sql cellsOfField(PurgedItem purged) {
        Sql field = Sql.of("?::text", Long.toString(purged.itemId()));
        return Sql.of(
                """
                with visited as materialized (
                    select event_id, jsonb_exists(fields, ?) as has_field from actions.row_event
                    where ? and event_id > ? order by event_id limit ?),
                changed as materialized (
                    select ctid as place, event_id, is_edit, (select coalesce(jsonb_agg(cell), '[]')
                        from jsonb_array_elements(cells) cell where cell ->> 'field_id' <> ?) as rest, cells
                    from actions.row_change
                    where event_id = any(array(select event_id from visited where has_field)) and table_id = ?),
                emptied as (
                    delete from actions.row_change where ctid = any(array(select place from changed where is_edit and rest = '[]'))),
                thinned as (
                    update actions.row_change set cells = rest from changed
                    where row_change.ctid = place and rest <> changed.cells and not (changed.is_edit and rest = '[]')),
                undo as (?)
                update actions.purged set last_event_id = (select max(event_id) from visited)
                where id = ? and exists (select from visited)""",
                field,
                purged.around(),
                purged.lastEventId(),
                ROW_EVENTS,
                field,
                purged.scope().tableId(),
                forgetActions(purged, Sql.of("select event_id from changed where is_edit and rest <> cells")),
                purged.id());
    }
}
