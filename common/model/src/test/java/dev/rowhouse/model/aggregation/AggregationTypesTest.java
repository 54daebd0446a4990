package dev.rowhouse.model.aggregation;

import static dev.rowhouse.model.fixture.JsonShorthand.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.fixture.ModelTable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AggregationTypesTest {
    @Test
    void emptyCellsAreLeftOutOfTheArithmetic() {
        ModelTable table = new ModelTable("empty");
        table.addField("Qty", "number");
        Stream.of(2, 4, 4, 4, 5, 5, 7, 9).forEach(number -> table.createRow("Qty", number));

        object(
                        "count",
                        "9",
                        "empty_count",
                        "1",
                        "not_empty_count",
                        "8",
                        "unique_count",
                        "5",
                        "min",
                        "2",
                        "max",
                        "9",
                        "sum",
                        "40",
                        "average",
                        "5",
                        "median",
                        "4.5",
                        "decile",
                        "[3.4,4,4,4,4.5,5,5,6.2,7.6]",
                        "variance",
                        "4",
                        "std_dev",
                        "2",
                        "distribution",
                        "[[4,3],[5,2],[2,1],[7,1],[9,1],[null,1]]")
                .forEachEntry((type, result) -> assertThat(table.query().aggregate("Qty", type))
                        .as(type)
                        .hasValue(result.asText()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"min", "sum", "average", "median"})
    void numbersKeepEveryDigit(String type) {
        ModelTable table = new ModelTable();
        table.addField("Big", "number");
        table.createRow("Big", "9007199254740993");

        assertThat(table.query().aggregate("Big", type)).hasValue("9007199254740993");
    }
}
