package dev.rowhouse.systemtests.formulas;

import static dev.rowhouse.systemtests.formulas.OrderBook.formula;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotANumberTest extends SystemTest {
    @ParameterizedTest
    @CsvSource({"rating, 0, 3", "boolean, false, true", "number, null, 3.0000000000"})
    void aResultThatIsNoNumberIsConvertedToAnEmptyCell(String type, String empty, String three) {
        Table table = newTable("by zero", "by one");

        formula(table, "Share", "3 / (row_id() - 1)").change("type", type);

        assertThat(table.shown("Share")).containsExactly(empty, three);
    }
}
