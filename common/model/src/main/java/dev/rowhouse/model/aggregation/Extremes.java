package dev.rowhouse.model.aggregation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;

/** The lowest and the highest value of a column. */
final class Extremes {
    private Extremes() {}

    abstract static class Extreme implements AggregationType {
        @Override
        public boolean fits(Field field) {
            return Quantities.isOrdered(field);
        }

        @Override
        public JsonNode read(String result, Field field) {
            return Quantities.show(result, field);
        }
    }

    @Singleton
    static final class Lowest extends Extreme {
        @Override
        public String name() {
            return "min";
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return Sql.of("min(?)", column.value());
        }
    }

    @Singleton
    static final class Highest extends Extreme {
        @Override
        public String name() {
            return "max";
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return Sql.of("max(?)", column.value());
        }
    }
}
