package dev.rowhouse.model.aggregation;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;

/** The aggregations that count rows. Over no rows they give 0. */
final class Counts {
    private Counts() {}

    @Singleton
    static final class Rows implements AggregationType {
        @Override
        public String name() {
            return "count";
        }

        @Override
        public boolean fits(Field field) {
            return true;
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return Sql.of("count(*)");
        }
    }

    @Singleton
    static final class Empty implements AggregationType {
        @Override
        public String name() {
            return "empty_count";
        }

        @Override
        public boolean fits(Field field) {
            return true;
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return Sql.of("count(*) - count(?)", column.filled());
        }
    }

    @Singleton
    static final class Filled implements AggregationType {
        @Override
        public String name() {
            return "not_empty_count";
        }

        @Override
        public boolean fits(Field field) {
            return true;
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return Sql.of("count(?)", column.filled());
        }
    }

    @Singleton
    static final class Unique implements AggregationType {
        @Override
        public String name() {
            return "unique_count";
        }

        @Override
        public boolean fits(Field field) {
            return Quantities.isSingleValue(field) && !field.is(ValueKind.BOOLEAN);
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            // The empty text is a result like any other. In a stored field it is one way to have no value.
            boolean computedText =
                    column.field().is(Trait.COMPUTED) && column.field().is(Trait.TEXT);
            return Sql.of("count(distinct ?)", computedText ? column.cell() : column.value());
        }
    }
}
