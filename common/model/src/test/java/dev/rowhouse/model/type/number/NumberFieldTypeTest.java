package dev.rowhouse.model.type.number;

import static dev.rowhouse.model.fixture.FieldDefinitions.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("number", "number_decimal_places", 2, "number_negative", true)
                .keeps("-0.50", "9007199254740993.01", "9".repeat(50) + ".99")
                .turns("1e3", "1000.00")
                .refuses("1.234", "NaN", "1e50", "1e999999999", true);
    }

    @ParameterizedTest
    @CsvSource({"+5, 5.0", "' 5 ', 5.0", ".5, 0.5", "1.500, 1.5", "15e-1, 1.5", "-0, 0.0", "' ',"})
    void aNumberIsStoredWithTheFieldsPlaces(String written, String stored) {
        assertThat(parse(written, "number", "number_decimal_places", 1)).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({
        "1.25, max_decimal_places",
        "-1, min_value",
        "1e50, max_digits",
        "1e-999999999, max_digits",
        "'1,5', invalid"
    })
    void aRefusalHasTheCodeOfItsCause(String written, String code) {
        assertThatThrownBy(() -> parse(written, "number", "number_decimal_places", 1))
                .isInstanceOfSatisfying(
                        InvalidValueException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(code));
    }
}
