package dev.rowhouse.rows.write;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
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
     * SQL for this record as members of an event's details, in a statement that has the rows before as {@code old} and
     * after as {@code written}.
     */
    static Sql members(TableModel whole, List<Field> fields) {
        Map<Long, String> storage =
                fields.stream().collect(toMap(field -> field.id().value(), Field::storage));
        return Sql.of("'storage_by_field', ?, ?", Sql.json(storage), ChangedCells.ofEdit(whole, fields));
    }
}
