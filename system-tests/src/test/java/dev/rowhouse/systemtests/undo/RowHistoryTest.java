package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RowHistoryTest extends SystemTest {

    private Table table;
    private Field name;

    @BeforeEach
    void createTable() {
        table = newTable("bolt", "nut");
        name = table.field("Name");
    }

    @Test
    void listsEachChangeNewestFirstAndPagesByOffset() {
        long row = table.createRow("Name", "pin");
        table.updateRow(row, "Name", "pin");
        table.updateRows(List.of(object("id", row, "Name", "nail"), object("id", 1, "Name", "other")));
        table.undo().did("update_rows");
        table.deleteRow(row);
        table.restore("row", row).noContent();

        JsonNode entries = history(table, row).required("results");
        JsonNode page = table.rowsApi()
                .withQuery("limit", 2)
                .withQuery("offset", 2)
                .get(row + "/history/")
                .ok();

        assertThat(texts(entries, "action_type"))
                .containsExactly("restore_from_trash", "delete_row", "update_rows", "update_rows", "create_row");
        assertThat(texts(entries, "action_command_type")).containsExactly("DO", "DO", "UNDO", "DO", "DO");
        assertThat(entries.findValues("after"))
                .map(after -> after.path(name.column()).asText())
                .containsExactly("", "", "pin", "nail", "pin");
        assertThat(entries.requiredAt("/0/user/name").asText()).isEqualTo("Ada");
        assertThat(page.required("results")).containsExactly(entries.get(2), entries.get(3));
        assertThat(page.required("next").asText()).contains("limit=2&offset=4");
    }

    @Test
    void aLinkIsInTheHistoryOfBothItsEnds() {
        Table bins = table.database().createTable("Bins", "top", "low");
        table.addField("Bin", "link_row", "link_row_table_id", bins.id());
        String related = bins.field("Things").column();

        table.updateRow(2, "Bin", List.of(1));
        table.updateRow(2, "Bin", List.of(2));

        JsonNode entries = history(bins, 1).required("results");
        assertThat(entries.findValues("before"))
                .map(before -> before.path(related).toString())
                .containsExactly("[2]", "[]");
        assertThat(entries.requiredAt("/1/fields_metadata/" + related + "/linked_rows/2/value")
                        .asText())
                .isEqualTo("nut");
        assertThat(history(bins, 2).required("count").asInt()).isEqualTo(1);
    }

    @Test
    void aHiddenFieldLeavesNoTraceInEntriesOrTheirCount() {
        Field pay = table.addField("Pay", "text");
        table.updateRow(1, "Name", "long bolt", "Pay", "k7q");
        table.updateRow(1, "Pay", "k8q");
        Teammate bo = Teammate.join(table.workspace()).withRole("NO_ACCESS", "field", pay.id());

        JsonNode seen = history(table.as(bo.user()), 1);

        assertThat(seen.required("count").asInt()).isEqualTo(1);
        assertThat(seen.toString()).contains("long bolt").doesNotContain("k7q", "k8q", pay.column() + '"');
    }

    @Test
    void aHiddenRowHasNoHistory() {
        Field owner = table.addField("Owner", "multiple_collaborators");
        Teammate bo = Teammate.join(table.workspace()).withRole("EDITOR", "table", table.id());
        table.updateRow(1, "Owner", List.of(object("id", bo.id())));
        table.updateRow(2, "Name", "secret");
        table.user()
                .api()
                .send("PUT", table.path() + "row-rule/", object("field_id", owner.id()))
                .ok();

        assertThat(history(table.as(bo.user()), 1).required("count").asInt()).isEqualTo(1);
        table.as(bo.user()).rowsApi().get("2/history/").fails(404, "ERROR_ROW_DOES_NOT_EXIST");
    }

    @Test
    void aPageOfLargeCellsEndsEarlyAndSaysWhereToGoOn() {
        table.addField("Notes", "long_text");
        IntStream.range(0, 6).forEach(version -> table.updateRow(1, "Notes", ("" + version).repeat(900_000)));

        JsonNode page = history(table, 1);

        assertThat(page.required("count").asInt()).isEqualTo(6);
        assertThat(page.required("results")).hasSize(4);
        assertThat(page.required("next").asText()).contains("offset=4");
    }

    @Test
    void badPagingAndStrangersAreRefused() {
        table.rowsApi().withQuery("limit", "many").get("1/history/").fails(400, "ERROR_QUERY_PARAMETER_VALIDATION");
        table.rowsApi().withQuery("offset", -1).get("1/history/").fails(400, "ERROR_QUERY_PARAMETER_VALIDATION");
        table.rowsApi().withQuery("limit", 1_001).get("1/history/").fails(400, "ERROR_PAGE_SIZE_LIMIT");
        table.as(signUp("Eve")).rowsApi().get("1/history/").fails(400, "ERROR_USER_NOT_IN_GROUP");
    }

    private static JsonNode history(Table table, long row) {
        return table.rowsApi().get(row + "/history/").ok();
    }
}
