package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummerTimeTest extends SystemTest {
    @ParameterizedTest
    @CsvSource({
        "CET, 2024-07-01T22:30:00Z",
        "MET, 2024-07-01T22:30:00Z",
        "EET, 2024-07-01T21:30:00Z",
        "WET, 2024-07-01T23:30:00Z"
    })
    void aZoneThatIsNamedLikeAnAbbreviationHasSummerTime(String zone, String halfPastMidnight) {
        Table table = newTable("late");
        Field at = table.addField(
                "At", "date", "date_include_time", true, "date_format", "ISO", "date_force_timezone", zone);
        table.updateRow(1, "At", halfPastMidnight);

        Api onTheSecond = table.user().api().withQuery("filter__" + at.column() + "__date_equals_day_of_month", 2);
        assertThat(ids(onTheSecond.get(table.rowsPath()).ok().required("results")))
                .containsExactly(1L);

        table.addField(
                "Written", "formula", "formula", "datetime_format_tz(field('At'), 'DD HH24:MI', '" + zone + "')");
        table.addField(
                "Read", "formula", "formula", "todate_tz('2024-07-02 00:30', 'YYYY-MM-DD HH24:MI', '" + zone + "')");
        assertThat(table.column("Written")).containsExactly("02 00:30");
        assertThat(table.column("Read")).containsExactly(halfPastMidnight);

        at.change("type", "text");
        assertThat(table.column("At")).containsExactly("2024-07-02 00:30");
    }
}
