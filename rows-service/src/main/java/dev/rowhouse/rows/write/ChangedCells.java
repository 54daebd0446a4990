package dev.rowhouse.rows.write;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.rows.table.Recording;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The members of an event's details that say which cells a write changed, for undo and for the rows' history. */
final class ChangedCells {
    /** A larger batch of new rows records only its links. Their other cells can be told from any later edit. */
    private static final int NEW_ROWS_IN_FULL = 20;

    private ChangedCells() {}

    /** For a statement that has the rows before as {@code old} and after as {@code written}. */
    static Sql ofEdit(TableModel whole, List<Field> fields) {
        return members(
                whole,
                fields,
                Sql.of("written join old using (id)"),
                field -> Sql.of(
                        "?::text, ?::text, ?", field.column("old"), field.cell("written"), CellLabels.ofEdit(field)));
    }

    /** For a statement that has the new rows as {@code written}. */
    static Sql ofCreation(TableModel whole, List<Cells> rows) {
        boolean inFull = rows.size() <= NEW_ROWS_IN_FULL;
        List<Field> fields = inFull ? Cells.fieldsIn(rows, whole) : LinkWriter.linksIn(rows, whole);
        Sql members = members(
                whole,
                fields,
                Sql.of("written"),
                field -> Sql.of(
                        "null::text, (?)::text, ?",
                        field.unlessEmpty(field.cell("written")),
                        CellLabels.ofCreation(field)));
        return inFull ? members : Sql.of("?, 'filled_field_ids', ?", members, Sql.ids(Cells.filledIn(rows, whole)));
    }

    /** @param values SQL for a cell's stored form before and after, and its labels */
    private static Sql members(TableModel whole, List<Field> fields, Sql rows, Function<Field, Sql> values) {
        Sql cells = fields.isEmpty()
                ? Sql.of("'[]'::json")
                : Sql.of(
                        """
                (select coalesce(json_agg(cell.*), '[]')
                from ?, lateral (values ?) cell(row_id, field_id, before, after, labels)
                where cell.before is distinct from cell.after)""",
                        rows,
                        Sql.list(fields.stream()
                                .map(field ->
                                        Sql.of("(written.id, ?, ?)", field.id().literal(), values.apply(field)))));
        Map<Long, ObjectNode> described =
                fields.stream().collect(toMap(field -> field.id().value(), CellLabels::describe));
        return Sql.of("'fields', ?::text::json, 'cells', ?, ?", Json.write(described), cells, otherEnds(whole, fields));
    }

    /** A written link changes cells in its other table too, where the written rows go by their names. */
    private static Sql otherEnds(TableModel whole, List<Field> fields) {
        List<TableId> tables = Recording.twoWayLinks(fields)
                .map(field -> field.link().orElseThrow().target())
                .distinct()
                .toList();
        Sql ids = Sql.of(
                "'linked_table_ids', array[?]::bigint[]",
                Sql.list(tables.stream().map(TableId::literal)));
        Field primary = whole.primaryField();
        return tables.isEmpty()
                ? ids
                : Sql.of(
                        "?, 'primary_field_id', ?, 'row_names', (select json_object_agg(id, left(coalesce(?, ''), ?)) from written)",
                        ids,
                        primary.id().literal(),
                        primary.displayText("written"),
                        Sql.literal(Limits.NAME_LENGTH));
    }
}
