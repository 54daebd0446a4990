package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A script's slip is refused or read safely. It never passes for a write, and never widens a filter. */
class CarelessClientsTest extends SystemTest {
    @Test
    void aKeyThatNamesNoFieldIsRefusedWithTheNearestName() {
        Table table = newTable("bolt");
        table.addField("Status", "text");
        Api rows = table.rowsApi();
        List<Object> items = List.of(object("id", 1, "Name", "nut", "Staus", "Shipped"));

        assertThat(reason(rows.patch("1/", items.get(0)), "/Staus")).contains("nearest is \"Status\"");
        assertThat(reason(rows.post("", items.get(0)), "/Staus")).contains("\"Status\"");
        assertThat(reason(rows.patch("batch/", object("items", items)), "/items/0/Staus"))
                .contains("\"Status\"");
        rows.post("batch/", object("items", items)).isInvalid("items");
        rows.post("upsert/", object("match", List.of("Name"), "items", items)).isInvalid("items");

        assertThat(table.names()).containsExactly("bolt");
    }

    @Test
    void aFieldThatIsSpelledTheOtherWayIsRefusedWithTheRightOne() {
        Table table = newTable("bolt");
        Field name = table.field("Name");

        assertThat(reason(table.user().api().post(table.rowsPath(), object("Name", "nut")), "/Name"))
                .contains("user_field_names=true", name.column());
        assertThat(reason(table.rowsApi().post("", object(name.column(), "nut")), "/" + name.column()))
                .contains("\"Name\"");

        assertThat(table.names()).containsExactly("bolt");
    }

    @Test
    void aRowCanBeSentBackAsItWasRead() {
        Table table = newTable("bolt");
        JsonNode read = table.row(1);

        assertThat(table.rowsApi().patch("1/", read).ok()).isEqualTo(read);
        table.rowsApi().post("", read).ok();

        assertThat(table.names()).containsExactly("bolt", "bolt");
    }

    @Test
    void equalWithABlankValueFindsTheEmptyCells() {
        Table table = newTable("bolt", "");
        table.addField("Qty", "number");
        table.updateRow(1, "Qty", 0);

        for (String field : List.of("Name", "Qty")) {
            assertThat(ids(table.rowsApi().withQuery("filter__" + field + "__equal", "")))
                    .containsExactly("2");
            assertThat(ids(table.rowsApi().withQuery("filter__" + field + "__not_equal", " ")))
                    .containsExactly("1");
        }
        assertThat(ids(table.rowsApi().withQuery("filter__field_id__equal", "")))
                .isEmpty();
        assertThat(ids(table.rowsApi().withQuery("filters", tree("equal", "")))).containsExactly("1", "2");
    }

    @Test
    void aTreeAndSingleFiltersBothApply() {
        Api rows = newTable("bolt", "long bolt", "long nut").rowsApi().withQuery("filters", tree("contains", "bolt"));

        assertThat(ids(rows.withQuery("filter__Name__contains", "long"))).containsExactly("2");
        assertThat(ids(rows.withQuery("filter_type", "OR")
                        .withQuery("filter__Name__equal", "bolt")
                        .withQuery("filter__Name__contains", "nut")))
                .containsExactly("1");
    }

    @Test
    void aFilterWithAMisspeltPrefixIsRefused() {
        Api rows = newTable("bolt", "nut").rowsApi();

        for (String name : List.of("filter_Name__equal", "filters__Name__equal", "Filter__Name__equal")) {
            rows.withQuery(name, "nut").get("").fails(400, "ERROR_FILTERS_PARAM_VALIDATION_ERROR");
        }
    }

    @Test
    void aLinkByANameThatTwoRowsHaveIsRefused() {
        Table table = newTable("Sam", "Sam", "Kim");
        table.addField("Boss", "link_row", "link_row_table_id", table.id());

        assertThat(reason(table.rowsApi().patch("3/", object("Boss", List.of("Sam"))), "/Boss"))
                .contains("Several");

        table.deleteRow(1);
        assertThat(texts(table.updateRow(3, "Boss", List.of("Sam")).required("Boss"), "id"))
                .containsExactly("2");
    }

    private static String tree(String type, String value) {
        return """
                {"filter_type": "AND", "filters": [{"field": "Name", "type": "%s", "value": "%s"}]}""".formatted(type, value);
    }

    private static List<String> ids(Api rows) {
        return texts(rows.get("").ok().required("results"), "id");
    }

    private static String reason(Reply reply, String path) {
        return reply.fails(400, "ERROR_REQUEST_BODY_VALIDATION")
                .requiredAt("/detail" + path + "/0/error")
                .asText();
    }
}
