package dev.rowhouse.model.formula;

import dev.rowhouse.model.sql.Sql;
import org.jspecify.annotations.Nullable;

/**
 * A value that is worked out once for a row, or for an item, and then read by its name. This is what keeps a formula
 * that uses another twice from costing twice as much. Bindings of one name are the same column.
 */
public record Binding(Relation relation, String name, Value value, Needs needs) {
    /** The SQL that gives a column its value. Only that of {@link Relation.Own} depends on the row. */
    interface Value {
        Sql in(SourceRow row);
    }

    /** A column that reads only other columns. */
    static Binding of(Relation relation, String name, Sql value, Needs needs) {
        return new Binding(relation, name, row -> value, needs);
    }

    /** The column that holds a value as soon as all that it needs is there. */
    static Binding holding(String name, Sql value, Needs needs) {
        return of(new Relation.Step(needs.level(), needs.isList()), name, value, needs);
    }

    public Sql sql() {
        return Sql.of(relation.alias() + "." + name);
    }

    /** The alias under which a query over {@link Bindings} has it. */
    public String alias() {
        return relation.alias();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Binding column && name.equals(column.name) && alias().equals(column.alias());
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
