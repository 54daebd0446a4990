package dev.rowhouse.rows.read;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.order.Ordering;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.web.Paging;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowIds;
import dev.rowhouse.rows.table.RowShape;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Each read is one statement, however many links, selects and joins its rows have. */
@Singleton
public record RowReads(TableAccess tables, Database database, RowQueries queries, RowPages pages, Cursors cursors) {
    public Uni<FoundRows> get(Caller caller, TableId id, long rowId, FieldSelection selection, List<LinkJoin> joins) {
        return tables.optimistically(
                caller,
                Operation.READ_ROW,
                id,
                table -> joining(Reading.of(table), joins, reading -> {
                    RowShape shape = table.versioned(selection.shapeFor(table, reading.joined()));
                    Sql query = Sql.of(
                            "select ? from ? r where id = ? and ? and ?",
                            shape.columns(),
                            table.name(),
                            rowId,
                            table.model().has(RowShape.ALIAS),
                            reading.table().guard());
                    return FoundRows.query(database, query, shape)
                            .map(found -> found.orElseThrow(() -> table.missingRow(rowId)));
                }));
    }

    public Uni<byte[]> list(Caller caller, TableId id, FieldSelection selection, MultiMap parameters, Paging paging) {
        List<LinkJoin> joins = LinkJoin.parse(parameters, selection.naming());
        return tables.optimistically(
                caller,
                Operation.LIST_ROWS,
                id,
                RowQueries.viewId(parameters),
                table -> joining(Reading.of(table), joins, reading -> {
                    RowShape shape = selection.shapeFor(table, reading.joined());
                    return page(reading.table(), shape, selection.naming(), parameters, paging);
                }));
    }

    /** The primary values of those of the rows that are live, as displayed. */
    public Uni<Map<Long, String>> names(Caller caller, TableId id, List<Long> rowIds) {
        return tables.optimistically(caller, Operation.LIST_ROWS, id, table -> {
            Sql query = Sql.of(
                    "select r.id, left(coalesce(?, ''), ?) from (select) once left join ? r on ? and ? where ?",
                    table.model().primaryField().displayText("r"),
                    Sql.literal(Limits.DESCRIPTION_LENGTH),
                    table.name(),
                    RowIds.among("id", rowIds),
                    table.model().has("r"),
                    table.guard());
            return database.list(query, row -> row)
                    .call(rows -> rows.isEmpty() ? Async.failure(OpenTable.guardFailed()) : Async.done())
                    .map(rows -> rows.stream()
                            .filter(row -> row.getValue(0) != null)
                            .collect(toMap(row -> row.getLong(0), row -> row.getString(1))));
        });
    }

    /** By number, or by key if the request has a {@code cursor}. */
    private Uni<byte[]> page(OpenTable table, RowShape shape, FieldNaming naming, MultiMap parameters, Paging paging) {
        RowQuery query = queries.parseWithView(parameters, table, naming);
        String cursor = parameters.get("cursor");
        if (cursor == null) {
            return pages.page(table, query, shape, paging.size(), paging.offset())
                    .map(found -> found.rows().asPage(paging, found.count()));
        }
        Ordering ordering = query.ordering();
        return pages.after(table, query, shape, cursors.read(cursor, ordering), paging.size())
                .map(slice -> slice.rows()
                        .asCursorPage(
                                paging,
                                slice.count(),
                                slice.next().map(position -> cursors.write(ordering, position, slice.count()))));
    }

    /** A joined table is opened like the table itself: the caller must be allowed to read it, and its guard must hold. */
    private <T> Uni<T> joining(Reading reading, List<LinkJoin> joins, Function<Reading, Uni<T>> read) {
        if (joins.isEmpty()) {
            return read.apply(reading);
        }
        LinkJoin join = joins.get(0);
        Field link = join.linkIn(reading.table().model());
        return tables.optimistically(
                reading.table().caller(),
                Operation.LIST_ROWS,
                link.link().orElseThrow().target(),
                target -> joining(
                        reading.with(link.id(), join.cell(link, target.model()), target),
                        joins.subList(1, joins.size()),
                        read));
    }

    private record Reading(OpenTable table, Map<FieldId, RowShape.Cell> joined) {
        static Reading of(OpenTable table) {
            return new Reading(table, Map.of());
        }

        Reading with(FieldId link, RowShape.Cell cell, OpenTable target) {
            Map<FieldId, RowShape.Cell> more = new HashMap<>(joined);
            more.put(link, cell);
            return new Reading(table.alsoGuardedBy(target), more);
        }
    }
}
