package dev.rowhouse.model.filter;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.date.DateOptions;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The date filters that clients used before {@link DateFilters}: {@code ZONE?ARGUMENT}, by default in the field's zone. */
@Singleton
public final class LegacyDateFilters implements FilterFamily {
    @Override
    public List<FilterType> filters() {
        Filter equal = fixed("date_equal", Comparison.EQUAL);
        return List.of(
                equal,
                equal.negated("date_not_equal"),
                fixed("date_before", Comparison.BELOW),
                fixed("date_before_or_equal", Comparison.AT_MOST),
                fixed("date_after", Comparison.ABOVE),
                fixed("date_after_or_equal", Comparison.AT_LEAST),
                present("date_equals_today", Comparison.EQUAL, ChronoUnit.DAYS),
                present("date_before_today", Comparison.BELOW, ChronoUnit.DAYS),
                present("date_after_today", Comparison.ABOVE, ChronoUnit.DAYS),
                present("date_equals_week", Comparison.EQUAL, ChronoUnit.WEEKS),
                present("date_equals_month", Comparison.EQUAL, ChronoUnit.MONTHS),
                present("date_equals_year", Comparison.EQUAL, ChronoUnit.YEARS),
                ago("date_equals_days_ago", Comparison.EQUAL, ChronoUnit.DAYS),
                ago("date_equals_months_ago", Comparison.EQUAL, ChronoUnit.MONTHS),
                ago("date_equals_years_ago", Comparison.EQUAL, ChronoUnit.YEARS),
                ago("date_after_days_ago", Comparison.AT_LEAST, ChronoUnit.DAYS),
                within("date_within_days", ChronoUnit.DAYS),
                within("date_within_weeks", ChronoUnit.WEEKS),
                within("date_within_months", ChronoUnit.MONTHS),
                Filter.of("date_equals_day_of_month", Filter.having(ValueKind.DATE), LegacyDateFilters::onDayOfMonth));
    }

    /** Compares instants if both the cell and the argument have a time, and otherwise days. */
    private static Filter fixed(String name, Comparison comparison) {
        return indexed(name, (field, row, text) -> {
            DateValue value = read(text, field);
            return value.hasTime() && DateOptions.hasTime(field)
                    ? value.instant().map(instant -> comparison.of(field.cell(row), DateValue.timestamp(instant)))
                    : value.day().map(day -> value.compare(field, row, comparison, Days.of(day)));
        });
    }

    /** These need no argument, so a value without a question mark is the zone. */
    private static Filter present(String name, Comparison comparison, ChronoUnit unit) {
        return indexed(name, (field, row, text) -> {
            DateValue value = read(text + "?", field);
            return Optional.of(value.compare(field, row, comparison, Days.around(value.today(), unit, 0)));
        });
    }

    private static Filter ago(String name, Comparison comparison, ChronoUnit unit) {
        return counted(name, comparison, (today, count) -> Days.around(today, unit, -count));
    }

    private static Filter within(String name, ChronoUnit unit) {
        return counted(
                name,
                Comparison.EQUAL,
                (today, count) -> Days.of(today.plus(count, unit)).reachedFrom(today));
    }

    private static Filter counted(String name, Comparison comparison, BiFunction<LocalDate, Long, Days> days) {
        return indexed(name, (field, row, text) -> {
            DateValue value = read(text, field);
            return value.count().map(count -> value.compare(field, row, comparison, days.apply(value.today(), count)));
        });
    }

    private static Optional<Sql> onDayOfMonth(Field field, String row, String text) {
        DateValue value = read(text, field);
        return value.count().map(day -> Sql.of("extract(day from ?) = ?::bigint", value.onClock(field, row), day));
    }

    private static Filter indexed(String name, Filter.Rule rule) {
        return Filter.of(name, Filter.having(ValueKind.DATE), rule).servedBy(DateFilters::index);
    }

    private static DateValue read(String text, Field field) {
        int mark = text.indexOf('?');
        String zone = mark < 0 ? "" : text.substring(0, mark);
        return DateValue.of(zone, DateOptions.zoneId(field), text.substring(mark + 1), Instant.now());
    }
}
