package dev.rowhouse.rows.write;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowIds;
import dev.rowhouse.rows.table.RowShape;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the cells that were sent and no others, so two people can edit one row at once. */
@Singleton
public final class RowUpdates {
    private final TableAccess tables;
    private final RowWriter writer;
    private final Database database;

    RowUpdates(TableAccess tables, RowWriter writer, Database database) {
        this.tables = tables;
        this.writer = writer;
        this.database = database;
    }

    public Uni<FoundRows> update(Caller caller, TableId id, List<Long> rowIds, SentRows sent, Action action) {
        return tables.optimistically(caller, Operation.UPDATE_ROW, id, table -> {
            List<Cells> parsed = sent.parse(table.model());
            Map<Long, Cells> rows = IntStream.range(0, parsed.size()).boxed().collect(toMap(rowIds::get, parsed::get));
            return write(table, rows, table.shape(sent.naming()), action);
        });
    }

    /** All or nothing. The rows are locked in the order of their ids, so that two batches cannot deadlock. */
    Uni<FoundRows> write(OpenTable table, Map<Long, Cells> rows, RowShape shape, @Nullable Action action) {
        List<Field> fields = Cells.fieldsIn(rows.values(), table.model());
        Sql steps = Sql.of(
                """
                old as (
                    select id, (select ?) -> id::text as cells? from ?
                    where ? and not trashed and ? order by id for no key update),
                written as (
                    update ? t set updated_on = now(), updated_by = ?? from old
                    where t.id = old.id and ? and (select count(*) from old) = ?
                    returning ?)""",
                Sql.json(rows),
                Sql.join(
                        "",
                        fields.stream().map(field -> Sql.of(", ?", field.id().column()))),
                table.name(),
                RowIds.among("id", rows.keySet()),
                table.guard(),
                table.name(),
                table.caller().userId(),
                Sql.join("", fields.stream().map(RowUpdates::assignment)),
                RowIds.among("t.id", rows.keySet()),
                rows.size(),
                RowWriter.returning(table));
        Event event = Event.of("rows_updated", table.model().workspaceId(), RowEdit.sql(table.id(), fields))
                .as(action);
        return writer.write(table, steps, event, shape)
                .call(written -> written.isEmpty() ? failAsMissing(table, rows.keySet()) : Async.done());
    }

    private static Sql assignment(Field field) {
        return Sql.of(
                ", ? = case when ? then ? else ? end",
                field.id().column(),
                Cells.isWritten(field),
                Cells.valueOf(field),
                field.id().column("t"));
    }

    private Uni<Void> failAsMissing(OpenTable table, Set<Long> ids) {
        return database.list(
                        Sql.of("select id from ? where ? and not trashed", table.name(), RowIds.among("id", ids)),
                        row -> row.getLong(0))
                .map(found -> RowIds.without(ids, found))
                .chain(missing -> Async.failure(table.missingRows(missing.isEmpty() ? ids : missing)));
    }
}
