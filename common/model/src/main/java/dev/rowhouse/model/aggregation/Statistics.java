package dev.rowhouse.model.aggregation;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;

/** Statistics of a column of numbers, taken as a whole population. All are worked out in decimals, not floats. */
final class Statistics {
    private Statistics() {}

    abstract static class Statistic implements AggregationType {
        @Override
        public boolean fits(Field field) {
            return Quantities.hasStatistics(field);
        }
    }

    @Singleton
    static final class Average extends Statistic {
        @Override
        public String name() {
            return "average";
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return Sql.of("trim_scale(avg(?))", column.value());
        }
    }

    @Singleton
    static final class Variance extends Statistic {
        @Override
        public String name() {
            return "variance";
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return Sql.of("trim_scale(var_pop(?))", column.value());
        }
    }

    @Singleton
    static final class StandardDeviation extends Statistic {
        @Override
        public String name() {
            return "std_dev";
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return Sql.of("trim_scale(stddev_pop(?))", column.value());
        }
    }

    @Singleton
    static final class Median extends Statistic {
        @Override
        public String name() {
            return "median";
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return Sql.of("? -> 0", quantiles(column, 2));
        }
    }

    @Singleton
    static final class Deciles extends Statistic {
        @Override
        public String name() {
            return "decile";
        }

        @Override
        public Sql sql(AggregatedColumn column) {
            return quantiles(column, 10);
        }
    }

    /** The points that cut the values into equal parts, interpolated. Postgres's own percentile_cont uses floats. */
    private static Sql quantiles(AggregatedColumn column, int parts) {
        return Sql.of("""
                (select json_agg(trim_scale(sorted[below] + (place - below) * (sorted[above] - sorted[below])) order by cut)
                 from (select array_agg(value order by value) as sorted
                       from (select ? as value ?) cells where value is not null) filled,
                      generate_series(1, ?) cut,
                      lateral (select 1 + cut * (cardinality(sorted) - 1.0) / ? as place) exact,
                      lateral (select floor(place)::integer as below, ceil(place)::integer as above) neighbours
                 where sorted is not null)""", column.value(), column.rows(), Sql.literal(parts - 1L), Sql.literal(parts));
    }
}
