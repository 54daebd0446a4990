package dev.rowhouse.model.type.date;

import static dev.rowhouse.model.fixture.FieldDefinitions.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.IsoDates;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("date", "date_include_time", true, "date_force_timezone", "Asia/Tokyo")
                .keeps("0001-01-01T00:00:00Z", "9999-12-31T23:59:59.999999Z")
                .turns("2024-03-01T23:30+09:00", "2024-03-01T14:30:00Z")
                .refuses("2023-02-29", "20024-01-01", "9999-12-31T23:00-02:00", 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-02-29                      | 2024-02-29T00:00:00Z
            2024-2-9 7:05                   | 2024-02-09T07:05:00Z
            2024-02-29t13:30:15z            | 2024-02-29T13:30:15Z
            2024-02-29T00:30+0100           | 2024-02-28T23:30:00Z
            2024-02-29T23:30 -02            | 2024-03-01T01:30:00Z
            2024-02-29T13:30:15,123456789Z  | 2024-02-29T13:30:15.123456Z
            """)
    void anInstantIsReadInUtcToTheMicrosecond(String written, String stored) {
        assertThat(parse(written, "date", "date_include_time", true)).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | 29/02/2024             | a date like 2024-02-29
            false | 2024-02-29T12:00:00Z   | a date like 2024-02-29
            false | 2023-02-29             | not on the calendar
            false | 0000-01-01             | from 1 to 9999
            true  | 2024-02-29T12          | a date and time like
            true  | 2024-02-29T24:00       | not on the calendar or the clock
            true  | 2024-02-29T12:00+19:00 | not on the calendar or the clock
            true  | 0001-01-01T00:00+01:00 | from 1 to 9999
            """)
    void aRefusalSaysWhatIsWrong(boolean withTime, String written, String reason) {
        assertThatThrownBy(() -> parse(written, "date", "date_include_time", withTime))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-01 23:30:00+00, 2024-03-01T23:30:00Z",
        "2024-03-01 23:30:00.25+00, 2024-03-01T23:30:00.250000Z",
        "infinity, infinity",
        "0044-03-15 12:00:00+00 BC, 0044-03-15 12:00:00+00 BC"
    })
    void whateverPostgresHoldsCanBeShown(String stored, String shown) {
        assertThat(IsoDates.formatInstant(stored)).isEqualTo(shown);
    }
}
