package dev.rowhouse.model.conversion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.fixture.ModelTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertedCellsTest {
    @Test
    void textBecomesTheNumberThatPeopleMeant() {
        ModelTable table = new ModelTable(
                "$1,250.50", "12 %", "1.250,50", "10,5", "1 250", "(3.5)", "-€4", "5", "NaN", "Room 12", "1,2,3", "");

        table.convert("Name", "number", "number_decimal_places", 2, "number_negative", true);

        assertThat(table.shown("Name"))
                .containsExactly(
                        "1250.50", "12.00", "1250.50", "10.50", "1250.00", "-3.50", "-4.00", "5.00", "null", "null",
                        "null", "null");
    }

    @Test
    void aNegativeNumberIsEmptiedAndNeverTurnedIntoZero() {
        ModelTable table = new ModelTable("-5", "-0.2", "0", "0.2");

        table.convert("Name", "number");

        assertThat(table.shown("Name")).containsExactly("null", "null", "0", "0");
    }

    @Test
    void aDateThatCannotBeReadBackIsEmptiedAndNoneIsGuessed() {
        ModelTable table = new ModelTable("20024-01-01", "15-01-2025", "09-01-2025", "01/15/2025", "2025-01-09");

        table.convert("Name", "date", "date_format", "EU");

        assertThat(table.shown("Name")).containsExactly("null", "2025-01-15", "2025-01-09", "null", "2025-01-09");
    }

    @Test
    void aTimeGoesToTextAndBackOnTheFieldsOwnClock() {
        ModelTable table = new ModelTable();
        Object[] tokyo = {"date_format", "ISO", "date_include_time", true, "date_force_timezone", "Asia/Tokyo"};
        table.addField("At", "date", tokyo);
        table.createRow("At", "2024-03-01T23:30:00Z");

        table.convert("At", "text");
        assertThat(table.shown("At")).containsExactly("2024-03-02 08:30");
        table.convert("At", "date", tokyo);
        assertThat(table.shown("At")).containsExactly("2024-03-01T23:30:00Z");
    }

    @ParameterizedTest
    @CsvSource({"rating, 0, 3", "boolean, false, true", "number, null, 3.0000000000"})
    void aResultThatIsNoNumberBecomesAnEmptyCell(String type, String empty, String three) {
        ModelTable table = new ModelTable("by zero", "by one");
        table.addFormula("Share", "3 / (row_id() - 1)");

        table.convert("Share", type, "number_decimal_places", 10);

        assertThat(table.shown("Share")).containsExactly(empty, three);
    }

    @Test
    void theLossesAreTheLiveCellsThatAreEmptiedOrChanged() {
        ModelTable table = new ModelTable("5", "$12.50", "many", "", "trashed");
        table.trashRow(5);

        assertThat(table.convert("Name", "number").losses()).containsExactlyInAnyOrder(2L, 3L);
    }
}
