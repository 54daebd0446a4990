package dev.rowhouse.rows.write;

import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_CREATED;

import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.read.RowCounts;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Singleton
public record RowCreation(RowIntake intake, RowOrder order, RowWriter writer, LinkWriter links, RowCounts counts) {
    /** Adds the rows before the one given, or else at the end. */
    public Uni<FoundRows> create(
            Caller caller, TableId id, SentRows sent, Optional<Long> before, @Nullable Action action) {
        return intake.accept(
                caller,
                Operation.CREATE_ROW,
                id,
                sent,
                before.isPresent(),
                (table, rows) -> create(table, rows, before, sent::replyShape, action)
                        .map(created -> sent.reply(table, created)));
    }

    Uni<FoundRows> create(
            OpenTable table,
            List<Cells> rows,
            Optional<Long> before,
            Function<OpenTable, RowShape> shape,
            @Nullable Action action) {
        Problems problems = new Problems();
        rows.forEach(row -> row.applyEdits(field -> field.type().defaultValue(field), problems));
        problems.throwIfAny();
        NewRows.admit(table.model(), rows);
        columnsIn(rows, table).forEach(field -> fillDefaults(rows, field));
        return order.room(table, before, rows.size())
                .call(() -> links.freeTargets(table, rows))
                .map(room -> steps(table, rows, room))
                .chain(steps -> writer.insert(table, steps, event(table.asRecorded(), rows, before, action), shape))
                .map(created -> created.orElseThrow(OpenTable::guardFailed))
                .invoke(() -> counts.noteChange(table.id()));
    }

    /** Ids are drawn in the order of the rows, which is how each finds its links again. */
    private static Sql steps(OpenTable table, List<Cells> rows, RowOrder.Room room) {
        TableModel whole = table.model().whole();
        Sql linkCells = Sql.each(
                whole.fields(),
                field -> field.link().isPresent()
                        ? Sql.of(", ? as ?", Cells.valueOf(field), field.column())
                        : Sql.EMPTY);
        return Sql.of(
                """
                sent as (select * from jsonb_array_elements(?) with ordinality sent(sent_row_cells, sent_row_place)),
                added as (? returning ?),
                written as (
                  select added.*? from (select *, row_number() over (order by id) as sent_row_place from added) added
                  join sent using (sent_row_place) order by id)?""",
                Sql.json(rows),
                insert(table, rows, room),
                RowWriter.returning(table),
                linkCells,
                Sql.each(LinkWriter.linksIn(rows, whole), field -> Sql.of(", ?", LinkWriter.addingStep(field))));
    }

    private static Sql insert(OpenTable table, List<Cells> rows, RowOrder.Room room) {
        List<Field> fields = columnsIn(rows, table);
        Long author = table.caller().actor().anonymous() ? null : table.caller().userId();
        return Sql.of(
                """
                insert into ? as t ("order", created_by, updated_by?)
                select ?, ?::bigint, ?::bigint? from sent where ? order by sent_row_place""",
                table.name(),
                Sql.each(fields, field -> Sql.of(", ?", field.column())),
                room.orderOf(Sql.of("sent_row_place")),
                author,
                author,
                Sql.each(fields, field -> Sql.of(", ?", Cells.valueOf(field))),
                table.guard());
    }

    private static Event event(OpenTable table, List<Cells> rows, Optional<Long> before, @Nullable Action action) {
        Sql ids = Sql.of("'row_ids', array(select id from written)");
        Sql details = Sql.of(
                "?, 'before_row_id', ?::bigint, ?",
                ids,
                before.orElse(null),
                ChangedCells.ofCreation(table.model().whole(), rows));
        return RowEvents.of(ROWS_CREATED, table, details)
                .as(
                        action,
                        Sql.of("json_build_object('table_id', ?, ?)", table.id().literal(), ids));
    }

    private static List<Field> columnsIn(List<Cells> rows, OpenTable table) {
        return Cells.fieldsIn(rows, table.model().whole(), Field::hasColumn);
    }

    /** A field that no row names is left to its column's default; one that some name needs a value in all. */
    private static void fillDefaults(List<Cells> rows, Field field) {
        rows.stream()
                .filter(row -> !row.has(field.id()))
                .forEach(row -> row.put(field.id(), field.type().defaultValue(field)));
    }
}
