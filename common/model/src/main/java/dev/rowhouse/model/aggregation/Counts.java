package dev.rowhouse.model.aggregation;

import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;

/** The aggregations that count rows. Over no rows they give 0. */
final class Counts {
    private Counts() {}

    @Singleton
    static final class Rows extends AbstractAggregation {
        Rows() {
            super("count", field -> true, column -> Sql.of("count(*)"));
        }
    }

    @Singleton
    static final class Empty extends AbstractAggregation {
        Empty() {
            super("empty_count", field -> true, column -> Sql.of("count(*) - count(?)", column.filled()));
        }
    }

    @Singleton
    static final class Filled extends AbstractAggregation {
        Filled() {
            super("not_empty_count", field -> true, column -> Sql.of("count(?)", column.filled()));
        }
    }

    @Singleton
    static final class Unique extends AbstractAggregation {
        Unique() {
            super(
                    "unique_count",
                    field -> Quantities.isSingleValue(field) && !field.is(ValueKind.BOOLEAN),
                    Counts::distinct);
        }
    }

    private static Sql distinct(AggregatedColumn column) {
        // The empty text is a result like any other. In a stored field it is one way to have no value.
        boolean computedText =
                column.field().is(Trait.COMPUTED) && column.field().is(Trait.TEXT);
        return Sql.of("count(distinct ?)", computedText ? column.cell() : column.value());
    }
}
