package dev.rowhouse.rows.write;

import dev.rowhouse.model.change.RowEvent;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.read.RowCounts;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowIds;
import dev.rowhouse.rows.table.RowShape;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Singleton
public final class RowCreation {
    private final RowIntake intake;
    private final RowOrder order;
    private final RowWriter writer;
    private final LinkWriter links;
    private final RowCounts counts;
    private final Database database;

    RowCreation(
            RowIntake intake, RowOrder order, RowWriter writer, LinkWriter links, RowCounts counts, Database database) {
        this.intake = intake;
        this.order = order;
        this.writer = writer;
        this.links = links;
        this.counts = counts;
        this.database = database;
    }

    /** Adds the rows before the one given, or else at the end. */
    public Uni<FoundRows> create(
            Caller caller, TableId id, SentRows sent, Optional<Long> before, @Nullable Action action) {
        return intake.accept(
                caller,
                Operation.CREATE_ROW,
                id,
                sent,
                before.isPresent(),
                (table, rows) -> create(table, rows, before, sent.replyShape(table), action));
    }

    Uni<FoundRows> create(
            OpenTable table, List<Cells> rows, Optional<Long> before, RowShape shape, @Nullable Action action) {
        NewRows.admit(table.model(), rows);
        return order.room(table, before, rows.size())
                .chain(room -> write(table, rows, room))
                .chain(steps -> writer.write(table, steps, event(table, rows, before, action), shape))
                .call(created -> created.isEmpty() ? Async.failure(OpenTable.guardFailed()) : Async.done())
                .invoke(() -> counts.noteChange(table.id()));
    }

    /** Gives the step that is left for the statement with the event. Links need the new ids, so they come between. */
    private Uni<Sql> write(OpenTable table, List<Cells> rows, RowOrder.Room room) {
        Sql insert = insert(table, rows, room);
        if (LinkWriter.linksIn(rows, table.model()).isEmpty()) {
            return Async.item(Sql.of("written as (? returning ?)", insert, RowWriter.returning(table)));
        }
        return database.list(
                        Sql.of("with added as (? returning id) select id from added order by id", insert),
                        row -> row.getLong(0))
                .onFailure()
                .transform(failure -> Violations.explain(failure, table.model()))
                .call(ids -> links.write(table, Cells.byId(ids, rows)))
                .map(ids -> Sql.of(
                        "written as (select ? from ? t where ?)",
                        RowWriter.returning(table),
                        table.name(),
                        RowIds.among("id", ids)));
    }

    private static Sql insert(OpenTable table, List<Cells> rows, RowOrder.Room room) {
        List<Field> fields = Cells.fieldsIn(rows, table.model().whole()).stream()
                .filter(Field::hasColumn)
                .toList();
        fields.forEach(field -> fillDefaults(rows, field));
        Long author = table.caller().actor().anonymous() ? null : table.caller().userId();
        return Sql.of(
                """
                insert into ? as t ("order", created_by, updated_by?)
                select ?, ?::bigint, ?::bigint? from jsonb_array_elements(?) with ordinality as sent(sent_row_cells, place)
                where ? order by place""",
                table.name(),
                Sql.each(fields, field -> Sql.of(", ?", field.column())),
                room.orderOf(Sql.of("place")),
                author,
                author,
                Sql.each(fields, field -> Sql.of(", ?", Cells.valueOf(field))),
                Sql.json(rows),
                table.guard());
    }

    private static Event event(OpenTable table, List<Cells> rows, Optional<Long> before, @Nullable Action action) {
        Sql ids = Sql.of("'row_ids', array(select id from written)");
        Sql details = Sql.of(
                "?, 'before_row_id', ?::bigint, ?",
                ids,
                before.orElse(null),
                ChangedCells.ofCreation(table.model().whole(), rows));
        return RowEvents.of(RowEvent.CREATED, table, details)
                .as(
                        action,
                        Sql.of("json_build_object('table_id', ?, ?)", table.id().literal(), ids));
    }

    /** A field that no row names is left to its column's default; one that some name needs a value in all. */
    private static void fillDefaults(List<Cells> rows, Field field) {
        rows.stream()
                .filter(row -> !row.has(field.id()))
                .forEach(row -> row.put(field.id(), field.type().defaultValue(field)));
    }
}
