package dev.rowhouse.model.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.fixture.FieldDefinitions;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.fixture.Registries;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterValuesTest {
    @Test
    void aNegativeFilterIncludesEmptyCells() {
        ModelTable table = new ModelTable("red", "blue");
        table.createRow();

        assertThat(table.query().where("Name", "contains_not", "red").ids()).containsExactly(2L, 3L);
    }

    @Test
    void aDayEndsWhereTheFiltersZoneSays() {
        ModelTable table = new ModelTable();
        table.addField("At", "date", "date_include_time", true, "date_force_timezone", "Asia/Tokyo");
        // Clocks went forward in Amsterdam on 31 March, so that day had 23 hours.
        Stream.of("2024-03-30T22:59:59Z", "2024-03-30T23:00:00Z", "2024-03-31T21:59:59Z", "2024-03-31T22:00:00Z")
                .forEach(instant -> table.createRow("At", instant));

        assertThat(table.query()
                        .where("At", "date_is", "Europe/Amsterdam?2024-03-31?exact_date")
                        .ids())
                .containsExactly(2L, 3L);
        assertThat(table.query()
                        .where("At", "date_equals_day_of_month", "+02:00?1")
                        .ids())
                .containsExactly(4L);
    }

    @Test
    void aResultThatIsNoNumberIsHigherThanNone() {
        ModelTable table = new ModelTable("200", "many");
        table.addFormula("Qty", "tonumber(field('Name'))");
        table.addLink("Same", table);
        table.addFormula("Qtys", "lookup('Same', 'Qty')");
        table.updateRow(1, "Same", List.of(1));
        table.updateRow(2, "Same", List.of(2));

        assertThat(table.query().where("Qty", "higher_than", 100).ids()).containsExactly(1L);
        assertThat(table.query().where("Qty", "higher_than_or_equal", 100).ids())
                .containsExactly(1L);
        assertThat(table.query().where("Qtys", "has_value_higher", 100).ids()).containsExactly(1L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text          | contains             | red                     |
            text          | contains             | ' '                     | NO_VALUE
            text          | length_is_lower_than | short                   | UNREADABLE_VALUE
            text          | higher_than          | 1                       | FIELD_CONVERTED
            number        | higher_than          | 1e3                     |
            number        | not_equal            | many                    | UNREADABLE_VALUE
            uuid          | equal                | 1234                    | UNREADABLE_VALUE
            date          | date_is              | ??today                 |
            date          | date_is              | UTC??nr_days_ago        | NO_VALUE
            date          | date_is              | 2024-02-29              | UNREADABLE_VALUE
            date          | date_is              | Nowhere??today          | UNREADABLE_VALUE
            date          | date_is              | UTC??someday            | UNREADABLE_VALUE
            single_select | single_select_equal  | red                     | UNREADABLE_VALUE
            single_select | single_select_equal  | 7                       | CHOICE_DELETED
            """)
    void aValueThatKeepsAFilterFromWorkingIsAFault(String type, String filter, String value, FilterFault fault) {
        Field field = FieldDefinitions.field(type);

        assertThat(Registries.FILTERS.faultIn(new FilterTree.Condition(field.id(), filter, value), field))
                .isEqualTo(Optional.ofNullable(fault));
    }

    /** It is Thursday 29 February in UTC, but already Friday 1 March in Tokyo. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            '',         '', today,              2024-02-29, 2024-03-01
            Asia/Tokyo, '', today,              2024-03-01, 2024-03-02
            Asia/Tokyo, '', one_month_ago,      2024-02-01, 2024-03-01
            '',         '', yesterday,          2024-02-28, 2024-02-29
            '',         '', this_week,          2024-02-26, 2024-03-04
            '',         '', next_year,          2025-01-01, 2026-01-01
            '',         2,  nr_weeks_ago,       2024-02-12, 2024-02-19
            '',         12, nr_months_from_now, 2025-02-01, 2025-03-01
            Asia/Tokyo, 2024-01-05T20:00Z, exact_date, 2024-01-06, 2024-01-07
            """)
    void aDateOperatorStandsForWholeDays(
            String zone, String argument, String operator, LocalDate start, LocalDate end) {
        DateValue value = DateValue.of(zone, ZoneOffset.UTC, argument, Instant.parse("2024-02-29T20:00:00Z"));

        assertThat(Days.named(operator, value)).hasValue(new Days(start, end));
    }
}
