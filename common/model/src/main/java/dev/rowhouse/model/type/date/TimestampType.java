package dev.rowhouse.model.type.date;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import java.util.Set;

/** Shows one of the two times that every row has. */
abstract class TimestampType extends DateType implements ReadOnlyType {
    private final String column;

    TimestampType(String name, String column) {
        super(name, Set.of(Trait.READ_ONLY, Trait.NO_COLUMN, Trait.SEARCHABLE));
        this.column = column;
    }

    @Override
    public Sql cell(String row, Field field) {
        Sql stamp = Sql.of(row + "." + column);
        return hasTime(field) ? stamp : dayOf(field, stamp);
    }

    @Override
    public boolean keepsCells(Field before, Field after) {
        return true;
    }
}
