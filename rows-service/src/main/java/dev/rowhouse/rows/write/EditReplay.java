package dev.rowhouse.rows.write;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowIds;
import dev.rowhouse.rows.table.RowShape;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Applies a recorded edit, but only to cells that still hold what it expects: nobody's later work is overwritten. */
@Singleton
public record EditReplay(TableAccess tables, RowUpdates updates, LinkReplay links, Database database) {
    public Uni<Void> apply(Caller caller, RowEdit edit) {
        return tables.inTransaction(
                caller,
                Operation.UPDATE_ROW,
                edit.tableId(),
                table -> edit.cells().isEmpty() ? Async.done() : apply(table, edit));
    }

    private Uni<Void> apply(OpenTable table, RowEdit edit) {
        Map<Field, List<RowEdit.CellChange>> byField =
                edit.cells().stream().collect(groupingBy(cell -> unconverted(table.model(), cell.fieldId(), edit)));
        return updates.lock(
                        table,
                        edit.cells().stream().map(RowEdit.CellChange::rowId).collect(toSet()))
                .chain(() -> Async.mapEach(
                        byField.entrySet(),
                        each -> each.getKey().link().isPresent()
                                ? links.update(each.getKey(), each.getValue())
                                : Async.item(each.getValue())))
                .chain(changes ->
                        write(table, changes.stream().flatMap(List::stream).toList()))
                .chain(() -> Async.forEach(
                        byField.entrySet(),
                        each -> each.getKey().link().isPresent()
                                ? links.unlink(each.getKey(), each.getValue())
                                : Async.done()));
    }

    private Uni<FoundRows> write(OpenTable table, List<RowEdit.CellChange> changes) {
        Map<Long, Cells> expected = new HashMap<>();
        Map<Long, Cells> wanted = new HashMap<>();
        for (RowEdit.CellChange cell : changes) {
            checkValue(table.model().field(cell.fieldId()).orElseThrow(), cell);
            expected.computeIfAbsent(cell.rowId(), id -> new Cells()).put(cell.fieldId(), cell.before());
            wanted.computeIfAbsent(cell.rowId(), id -> new Cells()).put(cell.fieldId(), cell.after());
        }
        return checkUnchanged(table, expected).chain(() -> updates.write(table, wanted, RowShape.NO_FIELDS, null));
    }

    private static Field unconverted(TableModel model, FieldId id, RowEdit edit) {
        Field field = model.field(id).orElseThrow(id::missing);
        model.checkWritable(field);
        if (!field.storage().equals(edit.storageByField().get(id.value()))) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because("The field \"" + field.name() + "\" has been converted since.");
        }
        return field;
    }

    private static void checkValue(Field field, RowEdit.CellChange cell) {
        try {
            if (field.required() && field.isEmpty(cell.after())) {
                throw InvalidValueException.required();
            }
            Optional.ofNullable(cell.after()).ifPresent(stored -> field.type().recheck(stored, field));
        } catch (InvalidValueException problem) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(
                    "The field \"" + field.name() + "\" no longer takes that value. " + problem.sentence());
        }
    }

    private Uni<List<Row>> checkUnchanged(OpenTable table, Map<Long, Cells> expected) {
        Sql firstChangedField = Sql.join(
                " ",
                Cells.fieldsIn(expected.values(), table.model()).stream()
                        .map(field -> Sql.of(
                                "when ? and ? is distinct from ? then ?",
                                Cells.isWritten(field),
                                field.cell("t"),
                                Cells.valueOf(field),
                                field.id().literal())));
        Sql query =
                Sql.of("""
                select id, case ? end from ? t, lateral (select (select ?) -> id::text) sent(sent_row_cells)
                where ? order by id""", firstChangedField, table.name(), Sql.json(expected), RowIds.among("id", expected.keySet()));
        return database.list(query, row -> row)
                .invoke(rows -> rows.forEach(row -> refuseIfChanged(row, table.model())));
    }

    private static void refuseIfChanged(Row row, TableModel model) {
        if (row.getValue(1) != null) {
            String field =
                    model.field(new FieldId(row.getLong(1))).orElseThrow().name();
            throw ErrorCode.ERROR_CHANGED_SINCE.because(
                    "The cell in \"" + field + "\" has been edited since, and that edit is kept.");
        }
    }
}
