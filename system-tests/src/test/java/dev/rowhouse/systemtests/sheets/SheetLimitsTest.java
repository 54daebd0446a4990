package dev.rowhouse.systemtests.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The limits of an imported file, each at its limit and one past it. */
class SheetLimitsTest extends SystemTest {
    @Test
    void rows() {
        Database database = newDatabase();

        assertThat(Sheets.preview(database, Sheets.csv("Name" + "\nx".repeat(5_000_000)))
                        .ok()
                        .required("row_count")
                        .asInt())
                .isEqualTo(5_000_000);
        assertRefused(database, Sheets.csv("Name" + "\nx".repeat(5_000_001)), "5000000 rows");
    }

    @Test
    void columnsAndTheLengthOfARow() {
        Database database = newDatabase();
        String half = "x".repeat(2_000_000);

        assertThat(Sheets.preview(database, Sheets.csv("a" + ",a".repeat(999)))
                        .ok()
                        .required("columns"))
                .hasSize(1_000);
        assertRefused(database, Sheets.csv("a" + ",a".repeat(1_000)), "1000 columns");
        Sheets.preview(database, Sheets.csv("a,b,c", half + "," + half + ",")).ok();
        assertRefused(database, Sheets.csv("a,b,c", half + "," + half + ",x"), "4000000 characters");
    }

    @Test
    void theDistinctTextsOfAWorkbook() {
        Database database = newDatabase();

        Sheets.preview(database, sharing(64 << 20)).ok();
        Sheets.preview(database, sharing((64 << 20) + 1)).fails(413, "ERROR_FILE_SIZE_TOO_LARGE");
    }

    @Test
    void badRowsInAReport() {
        Table table = newTable();
        table.addField("Qty", "number");

        for (int bad : List.of(1_000, 1_001)) {
            JsonNode report =
                    Sheets.importInto(table, Sheets.csv("Name,Qty" + "\nbolt,many".repeat(bad)), "skip_bad_rows", true);

            assertThat(report.required("failing_rows")).hasSize(1_000);
            assertThat(report.required("skipped").asInt()).isEqualTo(bad);
        }
    }

    /** A workbook whose list of texts has so many bytes, and whose one cell is the last of them. */
    private static Sheets.File sharing(int bytes) {
        String text = "<si><t>" + "x".repeat(100) + "</t></si>";
        int room = bytes - "<sst></sst>".length();
        int count = room / text.length();
        return Workbooks.withSharedTexts(
                "<sst>" + text.repeat(count) + " ".repeat(room % text.length()) + "</sst>",
                "<row r='1'><c t='s'><v>" + (count - 1) + "</v></c></row>");
    }

    private static void assertRefused(Database database, Sheets.File file, String cause) {
        assertThat(Sheets.preview(database, file)
                        .fails(400, "ERROR_INVALID_FILE")
                        .required("detail")
                        .asText())
                .contains(cause);
    }
}
