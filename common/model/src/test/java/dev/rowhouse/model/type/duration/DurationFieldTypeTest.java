package dev.rowhouse.model.type.duration;

import static dev.rowhouse.model.fixture.FieldDefinitions.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("duration", "duration_format", "h:mm:ss.ss")
                .turns(90, "90.0")
                .turns("1d 2:30:45.678", "95445.68")
                .turns("-1:30", "-90.0")
                .refuses("soon", "1:2:3:4", "1e14");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h:mm       | 11:12      | 40320
            h:mm:ss    | 11:12      | 672
            h:mm       | 1:02:29    | 3720
            h:mm       | 1:02:30    | 3780
            d h        | 1d 0:30    | 90000
            d h mm ss  | 2D 3h4m 5s | 183845
            h:mm:ss    | 1.5h       | 5400
            h:mm:ss    | -1d        | -86400
            h:mm:ss.s  | 0.25       | 0.3
            """)
    void textIsReadAndRoundedAsTheFormatSaysWhenWrittenAndWhenConverted(
            String format, String written, BigDecimal seconds) {
        ModelTable table = new ModelTable(written);
        table.convert("Name", "duration", "duration_format", format);

        assertThat(new BigDecimal(parse(written, "duration", "duration_format", format)))
                .isEqualByComparingTo(seconds);
        assertThat(table.cells("Name").get(0).decimalValue()).isEqualByComparingTo(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "d", "3h 2d", "1:", "1 day"})
    void whatIsNoDurationIsRefusedWithExamples(String written) {
        assertThatThrownBy(() -> parse(written, "duration"))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("1:30:00");
    }
}
