package dev.rowhouse.model.aggregation;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import java.util.function.Function;
import java.util.function.Predicate;

/** An aggregation that is given by its name, the fields that it fits, and its SQL. */
abstract class AbstractAggregation implements AggregationType {
    private final String name;
    private final Predicate<Field> fitting;
    private final Function<AggregatedColumn, Sql> sql;

    AbstractAggregation(String name, Predicate<Field> fitting, Function<AggregatedColumn, Sql> sql) {
        this.name = name;
        this.fitting = fitting;
        this.sql = sql;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean fits(Field field) {
        return fitting.test(field);
    }

    @Override
    public Sql sql(AggregatedColumn column) {
        return sql.apply(column);
    }
}
