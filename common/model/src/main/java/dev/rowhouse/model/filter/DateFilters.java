package dev.rowhouse.model.filter;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.IndexDefinition;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The {@code date_is} family, whose value is {@code ZONE?ARGUMENT?OPERATOR}. No zone means UTC. */
@Singleton
public final class DateFilters implements FilterFamily {
    @Override
    public List<FilterType> filters() {
        Filter is = comparing("date_is", Comparison.EQUAL);
        return List.of(
                is,
                is.negated("date_is_not"),
                comparing("date_is_before", Comparison.BELOW),
                comparing("date_is_on_or_before", Comparison.AT_MOST),
                comparing("date_is_after", Comparison.ABOVE),
                comparing("date_is_on_or_after", Comparison.AT_LEAST),
                filter("date_is_within", Comparison.EQUAL, Days::reachedFrom));
    }

    static Optional<IndexDefinition> index(Field field, String row) {
        return Optional.of(IndexDefinition.ofValue(field.cell(row)));
    }

    private static Filter comparing(String name, Comparison comparison) {
        return filter(name, comparison, (days, today) -> days);
    }

    private static Filter filter(String name, Comparison comparison, BiFunction<Days, LocalDate, Days> stretch) {
        Filter.Rule rule = (field, row, text) -> {
            String[] parts = text.split("\\?", 3);
            if (parts.length == 1 && !text.isEmpty()) {
                throw new InvalidValueException("This must be ZONE?ARGUMENT?OPERATOR.");
            }
            if (parts.length < 3 || parts[2].isBlank()) {
                return Optional.empty();
            }
            DateValue value = DateValue.of(parts[0], ZoneOffset.UTC, parts[1], Instant.now());
            return Days.named(parts[2].strip(), value)
                    .map(days -> value.compare(field, row, comparison, stretch.apply(days, value.today())));
        };
        return Filter.of(name, Filter.having(ValueKind.DATE), rule).servedBy(DateFilters::index);
    }
}
