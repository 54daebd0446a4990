package dev.rowhouse.rows.write;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an update changed: the params of undoing it. Cells that were sent but stayed the same are not listed. */
public record RowEdit(TableId tableId, Map<Long, String> storageByField, List<CellChange> cells) {
    public record CellChange(
            long rowId,
            FieldId fieldId,
            @Nullable String before,
            @Nullable String after) {}

    public RowEdit reversed() {
        return new RowEdit(
                tableId,
                storageByField,
                cells.stream()
                        .map(cell -> new CellChange(cell.rowId(), cell.fieldId(), cell.after(), cell.before()))
                        .toList());
    }

    /**
     * SQL for the members of an event's details, in a statement that has the rows before as {@code old} and after as
     * {@code written}. They are this record, and what a row's history needs beside it.
     */
    static Sql members(List<Field> fields) {
        Sql cells = fields.isEmpty()
                ? Sql.of("'[]'::json")
                : Sql.of(
                        """
                (select coalesce(json_agg(cell.*), '[]') from written join old using (id),
                    lateral (values ?) cell(row_id, field_id, before, after, labels)
                where cell.before is distinct from cell.after)""",
                        Sql.list(fields.stream()
                                .map(field -> Sql.of(
                                        "(written.id, ?, ?::text, ?::text, ?)",
                                        field.id().literal(),
                                        field.column("old"),
                                        field.cell("written"),
                                        CellLabels.sql(field)))));
        Map<Long, String> storage =
                fields.stream().collect(toMap(field -> field.id().value(), Field::storage));
        Map<Long, ObjectNode> described =
                fields.stream().collect(toMap(field -> field.id().value(), CellLabels::describe));
        return Sql.of(
                "'storage_by_field', ?, 'fields', ?::text::json, 'cells', ?, ?",
                Sql.json(storage),
                Json.write(described),
                cells,
                RowEvents.linkedTables(fields));
    }
}
