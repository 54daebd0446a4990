package dev.rowhouse.model.table;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;

/** One step of an order of rows. */
public record FieldOrder(FieldId field, Direction order) {
    public enum Direction {
        ASC,
        DESC
    }

    public static void checkSortable(Field field) {
        if (field.is(Trait.SECRET)) {
            throw ErrorCode.ERROR_ORDER_BY_FIELD_NOT_POSSIBLE.because("Rows cannot be ordered by \"" + field.name()
                    + "\", a " + field.type().name() + " field.");
        }
    }

    /** Empty cells count as the lowest. */
    Sql sql(Field sorted, String row) {
        return Sql.of(
                order == Direction.ASC ? "? asc nulls first" : "? desc nulls last",
                sorted.type().sortKey(sorted.cell(row), sorted));
    }
}
