package dev.rowhouse.actions.rowhistory;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.actions.event.Author;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.change.HistoryPage;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a row's history. rows-service says whether the caller sees the row, and shows the cells that they see. */
@Singleton
record RowHistory(Database database, EventFeed feed, ServiceClient services) {
    /** A page ends early rather than hold more cells than this. A single change that does is listed without them. */
    private static final int PAGE_BYTES = 8 << 20;

    record Slice(long count, List<RowHistoryEntry> entries) {}

    private record Found(long count, List<Row> rows) {}

    Uni<Slice> read(Caller caller, TableId table, long rowId, Sql wanted, long offset, int limit) {
        return show(caller, table, rowId, List.of())
                .call(feed::drain)
                .map(empty -> Sql.of("? and ?", changes(table, rowId, empty.visibleFieldIds()), wanted))
                .chain(changes -> database.snapshot(() -> find(changes, offset, limit)))
                .chain(found -> show(caller, table, rowId, found.rows())
                        .map(page -> new Slice(found.count(), entries(found.rows(), page.entries()))));
    }

    private Uni<HistoryPage> show(Caller caller, TableId table, long rowId, List<Row> changes) {
        HistoryPage.Request request = new HistoryPage.Request(
                table, rowId, changes.stream().map(RowHistory::recorded).toList());
        return services.ask(caller, Service.ROWS, HistoryPage.PATH, request, HistoryPage.class);
    }

    private Uni<Found> find(Sql changes, long offset, int limit) {
        Sql page = Sql.of("""
                select id, user_id, name, occurred_on, action_type, command,
                    (case when bytes <= ? then cells else '[]' end)::text as cells,
                    (select jsonb_object_agg(field_id, fields -> field_id)
                        from jsonb_to_recordset(cells) as cell(field_id text))::text as fields
                from (select *, sum(bytes) over newest_first as total, row_number() over newest_first as place
                    from (select * from ? order by event_id desc offset ? limit ?) page
                    window newest_first as (order by event_id desc)) page
                join actions.row_event using (event_id, table_id) left join permissions.user_names using (user_id)
                where total <= ? or place = 1 order by event_id desc""", Sql.literal(PAGE_BYTES), changes, offset, (long) limit, Sql.literal(PAGE_BYTES));
        return database.one(Sql.of("select count(*) from ?", changes), row -> row.getLong(0))
                .chain(count -> database.list(page, row -> row).map(rows -> new Found(count, rows)));
    }

    /** An edit of nothing but hidden fields did not happen, as far as this reader can tell. */
    private static Sql changes(TableId table, long rowId, @Nullable List<FieldId> visible) {
        Sql seen = visible == null
                ? Sql.TRUE
                : Sql.of(
                        "(not is_edit or exists (select from jsonb_to_recordset(cells) as cell(field_id bigint) where field_id = any(?)))",
                        Sql.ids(visible.stream().map(FieldId::value).toList()));
        return Sql.of("actions.row_change where table_id = ? and row_id = ? and ?", table.value(), rowId, seen);
    }

    private static HistoryPage.Recorded recorded(Row row) {
        return new HistoryPage.Recorded(
                Json.read(row.getString("cells"), JsonNode.class),
                Json.read(requireNonNullElse(row.getString("fields"), "{}"), JsonNode.class));
    }

    private static List<RowHistoryEntry> entries(List<Row> rows, List<HistoryPage.Shown> shown) {
        return IntStream.range(0, rows.size())
                .mapToObj(index -> entry(rows.get(index), shown.get(index)))
                .toList();
    }

    private static RowHistoryEntry entry(Row row, HistoryPage.Shown cells) {
        return new RowHistoryEntry(
                row.getLong("id"),
                row.getString("action_type"),
                row.getString("command"),
                Author.of(row),
                row.getOffsetDateTime("occurred_on").toInstant(),
                cells.before(),
                cells.after(),
                cells.fieldsMetadata());
    }
}
