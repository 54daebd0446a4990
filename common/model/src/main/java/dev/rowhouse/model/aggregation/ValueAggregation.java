package dev.rowhouse.model.aggregation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.function.Predicate;

/** An aggregation that gives a value of the field's own kind, by the Postgres function of the same name. */
abstract class ValueAggregation extends AbstractAggregation {
    ValueAggregation(String name, Predicate<Field> fitting) {
        super(name, fitting, column -> Sql.of(name + "(?)", column.value()));
    }

    @Override
    public JsonNode read(String result, Field field) {
        return Quantities.show(result, field);
    }

    @Singleton
    static final class Sum extends ValueAggregation {
        Sum() {
            super("sum", Quantities::isSummable);
        }
    }

    @Singleton
    static final class Lowest extends ValueAggregation {
        Lowest() {
            super("min", Quantities::isOrdered);
        }
    }

    @Singleton
    static final class Highest extends ValueAggregation {
        Highest() {
            super("max", Quantities::isOrdered);
        }
    }
}
