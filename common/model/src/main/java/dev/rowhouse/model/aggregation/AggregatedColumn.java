package dev.rowhouse.model.aggregation;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;

/**
 * One field's cells in the rows that an aggregation covers.
 *
 * @param row the alias of those rows
 * @param rows their {@code from} and {@code where} clauses, for an aggregation that needs a query of its own
 */
public record AggregatedColumn(Field field, String row, Sql rows) {
    Sql cell() {
        return field.cell(row);
    }

    /** The cell, but null if it is empty. */
    Sql filled() {
        return field.unlessEmpty(cell());
    }

    /** The cell as arithmetic sees it: no stars are a 0, and a NaN that plain SQL left is nothing. */
    Sql value() {
        return field.is(Trait.QUANTITY) ? Sql.of("nullif(?::numeric, 'NaN')", cell()) : filled();
    }
}
