package dev.rowhouse.model.aggregation;

import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;

/** Statistics of a column of numbers, taken as a whole population. All are worked out in decimals, not floats. */
final class Statistics {
    private Statistics() {}

    @Singleton
    static final class Average extends AbstractAggregation {
        Average() {
            super("average", Quantities::hasStatistics, column -> Sql.of("trim_scale(avg(?))", column.value()));
        }
    }

    @Singleton
    static final class Variance extends AbstractAggregation {
        Variance() {
            super("variance", Quantities::hasStatistics, column -> Sql.of("trim_scale(var_pop(?))", column.value()));
        }
    }

    @Singleton
    static final class StandardDeviation extends AbstractAggregation {
        StandardDeviation() {
            super("std_dev", Quantities::hasStatistics, column -> Sql.of("trim_scale(stddev_pop(?))", column.value()));
        }
    }

    @Singleton
    static final class Median extends AbstractAggregation {
        Median() {
            super("median", Quantities::hasStatistics, column -> Sql.of("? -> 0", quantiles(column, 2)));
        }
    }

    @Singleton
    static final class Deciles extends AbstractAggregation {
        Deciles() {
            super("decile", Quantities::hasStatistics, column -> quantiles(column, 10));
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
