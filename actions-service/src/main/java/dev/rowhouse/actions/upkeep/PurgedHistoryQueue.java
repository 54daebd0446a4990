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
final class PurgedHistoryQueue implements WorkQueue {

    private static final Sql ENTRIES = Sql.literal(5_000);
    private static final Sql ROW_EVENTS = Sql.literal(200);

    private final Database database;

    PurgedHistoryQueue(Database database) {
        this.database = database;
    }

    private record Gone(long id, Scope scope, String type, long itemId, List<Long> rowIds, long lastEventId) {

        static Gone of(Row row) {
            return new Gone(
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
                        () -> database.list(held, Gone::of).chain(gone -> Async.inTurn(gone, this::advance)))
                .replaceWith(Duration.ZERO);
    }

    /** Removes a bounded amount. The work is over when that finds nothing. */
    private Uni<Void> advance(Gone gone) {
        return Async.mapInTurn(statementsFor(gone), database::execute)
                .call(counts -> counts.stream().allMatch(count -> count == 0)
                        ? database.execute(Sql.of("delete from actions.purged where id = ?", gone.id()))
                        : Async.done())
                .replaceWithVoid();
    }

    private static List<Sql> statementsFor(Gone gone) {
        return switch (gone.type()) {
            case "workspace" -> List.of(actions(gone, Sql.TRUE), rowHistory(gone), auditLog(gone));
            case "application", "table" -> List.of(actions(gone, Sql.TRUE), rowHistory(gone));
            case "field" -> List.of(actions(gone, Sql.of("field_id = ?", gone.itemId())), cellsOfField(gone));
            case "view" -> List.of(actions(gone, Sql.of("scope = ?", "view" + gone.itemId())));
            default -> List.of(rows(gone));
        };
    }

    private static Sql actions(Gone gone, Sql condition) {
        return forgetActions(
                gone,
                Sql.of(
                        "select id from actions.action where ? and ? and not forgotten limit ?",
                        gone.around(),
                        condition,
                        ENTRIES));
    }

    /** An owner needs the params to release what an action holds, so those stay until it expires. */
    private static Sql forgetActions(Gone gone, Sql ids) {
        return Sql.of(
                "update actions.action set forgotten = true, params = case when holds then params end where id = any(array(?)) and ?",
                ids,
                gone.around());
    }

    private static Sql rowHistory(Gone gone) {
        return Sql.of("""
                with gone as (
                    delete from actions.row_event where (event_id, table_id) in (
                        select event_id, table_id from actions.row_event where ? limit ?) returning event_id, table_id),
                changes as (
                    delete from actions.row_change where event_id = any(array(select event_id from gone))
                        and (event_id, table_id) in (select * from gone))
                select 1 from gone""", gone.around(), ROW_EVENTS);
    }

    private static Sql auditLog(Gone gone) {
        return Sql.of(
                "delete from actions.audit_entry where ctid = any(array(select ctid from actions.audit_entry where ? limit ?))",
                gone.around(),
                ENTRIES);
    }

    private static Sql rows(Gone gone) {
        return Sql.of(
                """
                with gone as (
                    delete from actions.row_change where ctid = any(array(
                        select ctid from actions.row_change where table_id = ? and row_id = any(?) limit ?)) returning event_id),
                undo as (?)
                select 1 from gone""",
                gone.scope().tableId(),
                Sql.ids(gone.rowIds()),
                ENTRIES,
                forgetActions(gone, Sql.of("select event_id from gone")));
    }

    /** Walks the table's events in order. An edit of that field alone goes; other entries lose its cell. */
    private static Sql cellsOfField(Gone gone) {
        Sql field = Sql.of("?::text", Long.toString(gone.itemId()));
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
                gone.around(),
                gone.lastEventId(),
                ROW_EVENTS,
                field,
                gone.scope().tableId(),
                forgetActions(gone, Sql.of("select event_id from changed where is_edit and rest <> cells")),
                gone.id());
    }
}
