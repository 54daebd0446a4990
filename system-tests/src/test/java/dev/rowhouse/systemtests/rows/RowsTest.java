package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RowsTest extends SystemTest {
    private Table table;

    @BeforeEach
    void createTable() {
        table = newTable("one", "two", "three");
        table.addField("Qty", "number");
    }

    @Test
    void aRowOfABatchGetsTheDefaultsOfTheFieldsThatOnlyOtherRowsName() {
        Table stock = newTable();
        stock.addField("Bin", "text", "text_default", "A1");
        stock.addField("Qty", "number", "number_default", 5);

        stock.rowsApi()
                .post("batch/", object("items", List.of(object("Bin", "B7"), object("Qty", 2))))
                .ok();

        assertThat(stock.column("Bin")).endsWith("B7", "A1");
        assertThat(stock.column("Qty")).endsWith("5", "2");
    }

    @Test
    void aRowIsCreatedUpdatedAndDeleted() {
        long row = table.createRow("Name", "four", "Qty", 4);
        assertThat(table.cell(row, "Qty")).isEqualTo("4");

        JsonNode updated = table.updateRow(row, "Qty", null);
        assertThat(updated).isEqualTo(table.row(row));
        assertThat(updated.get("Name").asText()).isEqualTo("four");
        assertThat(updated.get("Qty").isNull()).isTrue();

        table.deleteRow(row);
        table.rowsApi().get(row + "/").fails(404, "ERROR_ROW_DOES_NOT_EXIST");
    }

    @Test
    void cellsGoByFieldIdUnlessNamesAreAskedFor() {
        String key = table.field("Name").column();

        JsonNode created =
                table.user().api().post(table.rowsPath(), object(key, "four")).ok();

        assertThat(created.get(key).asText()).isEqualTo("four");
        assertThat(created.has("Name")).isFalse();
    }

    @Test
    void batchesAreCreatedUpdatedAndDeleted() {
        assertThat(table.createRows(List.of(object("Name", "four"), object("Name", "five", "Qty", 5))))
                .containsExactly(4L, 5L);
        table.updateRows(List.of(object("id", 5, "Name", "vijf"), object("id", 4, "Qty", 40)));
        table.deleteRows(1, 3);

        assertThat(table.names()).containsExactly("two", "four", "vijf");
        assertThat(table.column("Qty")).containsExactly(null, "40", "5");
    }

    @Test
    void aBatchWithOneBadItemChangesNothing() {
        List<JsonNode> before = table.rows();
        Api rows = table.rowsApi();
        Object goodEdit = object("id", 1, "Name", "changed");

        rows.post("batch/", object("items", List.of(object("Name", "good"), object("Qty", "bad"))))
                .isInvalid("items");
        rows.patch("batch/", object("items", List.of(goodEdit, object("id", 2, "Qty", "bad"))))
                .isInvalid("items");
        rows.patch("batch/", object("items", List.of(goodEdit, object("id", 99, "Name", "x"))))
                .fails(404, "ERROR_ROW_DOES_NOT_EXIST");
        rows.post("batch-delete/", object("items", List.of(1, 99))).fails(404, "ERROR_ROW_DOES_NOT_EXIST");

        assertThat(table.rows()).isEqualTo(before);
        assertThat(table.workspace().trash()).isEmpty();
    }

    @Test
    void pagesLinkToEachOther() {
        JsonNode first = table.page(1, 2);
        JsonNode second = Api.of(first.get("next").asText())
                .withToken(table.user().accessToken())
                .get("")
                .ok();

        assertThat(texts(first.get("results"), "Name")).containsExactly("one", "two");
        assertThat(first.get("previous").isNull()).isTrue();
        assertThat(texts(second.get("results"), "Name")).containsExactly("three");
        assertThat(second.get("next").isNull()).isTrue();
        assertThat(second.get("previous").asText()).startsWith(rowhouse.url());
    }

    @Test
    void aPagePastTheEndIsEmptyButStillCounts() {
        JsonNode page = table.page(9, 2);

        assertThat(page.get("results")).isEmpty();
        assertThat(page.get("count").asInt()).isEqualTo(3);
    }

    @Test
    void rowsAreMoved() {
        table.moveRowBefore(3, 1);
        assertThat(table.names()).containsExactly("three", "one", "two");

        table.moveRowToEnd(1);
        assertThat(table.names()).containsExactly("three", "two", "one");
    }

    /** Halving the gap each time uses up the order's 20 decimals after 66 inserts. */
    @Test
    void aHundredInsertsBeforeOneRowKeepTheirOrder() {
        List<String> expected = new ArrayList<>(List.of("one"));
        for (int insert = 0; insert < 100; insert++) {
            table.createRowBefore(2, "Name", "insert " + insert);
            expected.add("insert " + insert);
        }
        expected.addAll(List.of("two", "three"));

        assertThat(table.names()).isEqualTo(expected);
    }

    @Test
    void simultaneousUpdatesOfDifferentCellsAreBothKept() {
        List<String> fields = List.of("Name", "Qty");
        for (int round = 0; round < 20; round++) {
            String value = String.valueOf(round);

            inParallel(2, thread -> table.updateRow(1, fields.get(thread), value));

            assertThat(fields).map(field -> table.cell(1, field)).containsExactly(value, value);
        }
    }

    @Test
    void bigNumbersKeepEveryDigit() {
        table.addField("Exact", "number", "number_decimal_places", 10, "number_negative", true);

        table.rowsApi()
                .patch("1/", "{\"Qty\": 9007199254740993, \"Exact\": -12345678901234567890.0123456789}")
                .ok();

        assertThat(table.cell(1, "Qty")).isEqualTo("9007199254740993");
        assertThat(table.cell(1, "Exact")).isEqualTo("-12345678901234567890.0123456789");
    }
}
