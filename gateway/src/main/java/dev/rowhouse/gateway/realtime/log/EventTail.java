package dev.rowhouse.gateway.realtime.log;

import static dev.rowhouse.platform.trash.PurgeRequest.Condemned.Type.TRASH_CONDEMNED;
import static dev.rowhouse.platform.trash.Purged.Type.PURGED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.LoggedEvent;
import dev.rowhouse.platform.event.RowEvent;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the event log for the gateway, which stores no position and so keeps nothing from being pruned. */
@Singleton
public record EventTail(Database database) {
    public static final int PAGE = 100;
    static final long LARGEST_BYTES = 4 << 20;

    /** Events up to this size come with their page, which bounds a page's memory. */
    private static final long SMALL_BYTES = 32 << 10;

    public static boolean isSmall(TailedEvent event) {
        return event.bytes() <= SMALL_BYTES;
    }

    public Uni<PgSnapshot> now() {
        return database.one(Sql.of("select pg_current_snapshot()::text"), row -> PgSnapshot.parse(row.getString(0)));
    }

    /**
     * The next page of the events between two snapshots.
     *
     * @param tables the only ones whose row events are wanted
     */
    public Uni<List<TailedEvent>> between(PgSnapshot from, PgSnapshot to, long afterId, Set<Long> tables) {
        // "id + 0" keeps the planner from walking the ids of all the events before these.
        Sql page = Sql.of(
                """
                with page as (
                    select * from platform.event where ? and id + 0 > ? and broadcast is not null and (rows is null or ?)
                    order by id + 0 limit ?)
                select id, xid::text, type, coalesce(workspace_id, 0), database_id,
                    coalesce((details ->> 'table_id')::bigint, table_id), user_id, web_socket_id,
                    coalesce(details ->> 'linked_table_ids', '[]'), bytes,
                    case when bytes <= ? then details::text end, case when bytes <= ? then rows::text end, ?,
                    broadcast::text
                from page, lateral (select octet_length(details::text) + coalesce(octet_length(rows::text), 0) bytes) size
                order by id""",
                from.until(to),
                afterId,
                Sql.of("(? or ?)", touches(tables), isReadBy(tables)),
                Sql.literal(PAGE),
                Sql.literal(SMALL_BYTES),
                Sql.literal(SMALL_BYTES),
                dependentsAmong(tables));
        return database.list(page, EventTail::read);
    }

    /** Where, in these workspaces, something entered or left the trash between two snapshots. */
    public Uni<List<Scope>> trashChanges(PgSnapshot from, PgSnapshot to, Set<Long> workspaces) {
        Sql places = Sql.of("""
                select distinct workspace_id, database_id, table_id, field_id from platform.event
                where ? and workspace_id = any(?) and (trash is not null or type in (?, ?))""", from.until(to), Sql.ids(workspaces), TRASH_CONDEMNED.key(), PURGED.key());
        return database.list(places, row -> new Scope(row.getLong(0), row.getLong(1), row.getLong(2), row.getLong(3)));
    }

    /** The change with its details and rows, if they fit. */
    public Uni<TailedEvent> whole(TailedEvent event) {
        if (isSmall(event) || !event.fits()) {
            return Async.item(event);
        }
        return database.one(
                Sql.of(
                        "select details::text, rows::text from platform.event where id = ?",
                        event.logged().id()),
                row -> event.with(json(row.getString(0)), LoggedEvent.unparsed(row.getString(1))));
    }

    private static Sql touches(Set<Long> tables) {
        return tables.isEmpty()
                ? Sql.FALSE
                : Sql.of(
                        "(table_id = any(?) or (details -> 'linked_table_ids')::jsonb @> any(?::text[]::jsonb[])) and details -> ?::text is null",
                        Sql.ids(tables),
                        Sql.ids(tables),
                        RowEvent.BULK);
    }

    /** Without a table in view, the tenant may have no catalog yet. */
    private static Sql isReadBy(Set<Long> tables) {
        return tables.isEmpty()
                ? Sql.FALSE
                : Sql.of(
                        "table_id in (select source_table_id from catalog.table_dependencies where table_id = any(?))",
                        Sql.ids(tables));
    }

    private static Sql dependentsAmong(Set<Long> tables) {
        return tables.isEmpty()
                ? Sql.ids(tables)
                : Sql.of(
                        "array(select reader.table_id from catalog.table_dependencies reader where source_table_id = page.table_id and reader.table_id = any(?))",
                        Sql.ids(tables));
    }

    private static TailedEvent read(Row row) {
        Scope place = new Scope(row.getLong(3), row.getLong(4), row.getLong(5), 0);
        LoggedEvent logged = new LoggedEvent(
                row.getLong(0),
                row.getString(2),
                place,
                row.getLong(6),
                json(row.getString(10)),
                LoggedEvent.unparsed(row.getString(11)));
        return new TailedEvent(
                logged,
                Long.parseLong(row.getString(1)),
                Json.read(row.getString(13), Broadcast.class),
                row.getUUID(7),
                List.of(Json.read(row.getString(8), Long[].class)),
                List.of(row.getArrayOfLongs(12)),
                row.getLong(9));
    }

    private static JsonNode json(@Nullable String text) {
        return text == null ? NullNode.instance : Json.read(text, JsonNode.class);
    }
}
