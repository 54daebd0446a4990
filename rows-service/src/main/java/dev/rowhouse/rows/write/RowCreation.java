package dev.rowhouse.rows.write;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.read.RowCounts;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
public final class RowCreation {
    private final TableAccess tables;
    private final RowOrder order;
    private final RowWriter writer;
    private final RowCounts counts;

    RowCreation(TableAccess tables, RowOrder order, RowWriter writer, RowCounts counts) {
        this.tables = tables;
        this.order = order;
        this.writer = writer;
        this.counts = counts;
    }

    /** Adds the rows before the one given, or else at the end. */
    public Uni<FoundRows> create(Caller caller, TableId id, SentRows sent, Optional<Long> before, Action action) {
        if (before.isEmpty()) {
            return tables.optimistically(
                    caller,
                    Operation.CREATE_ROW,
                    id,
                    table -> insert(table, sent.parse(table.model()), RowOrder.atEnd(table), sent.naming(), action));
        }
        return tables.inTransaction(caller, Operation.CREATE_ROW, id, table -> {
            List<Cells> rows = sent.parse(table.model());
            return order.roomBefore(table, before.get(), rows.size())
                    .chain(room -> insert(table, rows, room, sent.naming(), action));
        });
    }

    private Uni<FoundRows> insert(
            OpenTable table, List<Cells> rows, RowOrder.Room room, FieldNaming naming, Action action) {
        List<Field> fields = Cells.fieldsIn(rows, table.model());
        fields.forEach(field -> fillDefaults(rows, field));
        long author = table.caller().userId();
        Sql steps = Sql.of(
                """
                written as (
                    insert into ? as t ("order", created_by, updated_by?)
                    select ?, ?::bigint, ?::bigint? from jsonb_array_elements(?) with ordinality as sent(cells, place)
                    where ? order by place
                    returning ?)""",
                table.name(),
                Sql.join(
                        "",
                        fields.stream().map(field -> Sql.of(", ?", field.id().column()))),
                room.orderOf(Sql.of("place")),
                author,
                author,
                Sql.join("", fields.stream().map(field -> Sql.of(", ?", Cells.valueOf(field)))),
                Sql.json(rows),
                table.guard(),
                RowWriter.returning(table));
        Sql details = Sql.of(
                "json_build_object('table_id', ?, 'row_ids', array(select id from written))",
                table.id().literal());
        return writer.write(
                        table,
                        steps,
                        Event.of("rows_created", table.model().workspaceId(), details)
                                .as(action),
                        table.shape(naming))
                .call(created -> created.isEmpty() ? Async.failure(OpenTable.guardFailed()) : Async.done())
                .invoke(() -> counts.noteChange(table.id()));
    }

    /** A field that no row names is left to its column's default; one that some name needs a value in all. */
    private static void fillDefaults(List<Cells> rows, Field field) {
        rows.stream()
                .filter(row -> !row.has(field.id()))
                .forEach(row -> row.put(field.id(), field.type().defaultValue(field)));
    }
}
