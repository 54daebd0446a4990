package dev.rowhouse.model.field;

import dev.rowhouse.model.sql.Sql;

/** A type whose cells count the rows, and can do so in any order. */
public interface NumberingType extends ReadOnlyType {
    /** SQL for a row's cell when the rows are taken by this {@code order by} list. */
    Sql numberBy(Sql order);
}
