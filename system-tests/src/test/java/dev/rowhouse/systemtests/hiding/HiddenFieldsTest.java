package dev.rowhouse.systemtests.hiding;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A field that a member may not read, or may only read. */
class HiddenFieldsTest extends HidingTest {
    private Table table;
    private Field code;
    private Table seen;

    @BeforeEach
    void hideTheCode() {
        table = database.createTable(
                "Doors", List.of(List.of("Name", "Code"), List.of("front", "k7q"), List.of("back", "a1z")));
        code = table.field("Code");
        bo.setRole(code, "NO_ACCESS");
        seen = bo.sees(table);
    }

    @Test
    void noReplyHoldsItAndNoWriteReachesIt() {
        Api rows = seen.rowsApi();
        Api grid = View.create(table, "grid")
                .aggregate(code, "distribution")
                .groupBy(code)
                .rowsFor(bo.user());
        List<Reply> replies = List.of(
                rows.get(""),
                rows.get("1/"),
                rows.get("2/adjacent/?previous=true"),
                rows.withQuery("include", "Code").get(""),
                rows.patch("1/", object("Name", "gate")),
                rows.patch("batch/", object("items", List.of(object("id", 1)))),
                rows.patch("1/move/", null),
                rows.post("", object()),
                rows.post("upsert/", object("match", List.of("Name"), "items", List.of(object("Name", "gate")))),
                grid.withQuery("include", "field_options").get(""),
                grid.get("aggregations/"),
                grid.post("", object("row_ids", List.of(1))),
                bo.rowsWithToken(table).get("1/"));

        assertThat(replies)
                .allSatisfy(reply -> assertThat(reply.ok().toString())
                        .doesNotContain("k7q", "Code", code.column(), "\"" + code.id() + "\":"));
        rows.patch("1/", object("Code", "new")).isInvalid("Code");
        rows.patch("batch/", object("items", List.of(object("id", 1, "Code", "new"))))
                .isInvalid("items");
        rows.post("", object("Code", "new")).isInvalid("Code");
        assertThat(table.column("Code")).containsExactly("a1z", "k7q", null);
    }

    @Test
    void aWriteToItIsRefusedAsOneToNoFieldIs() {
        Api rows = seen.rowsApi();

        assertThat(rows.patch("1/", object("Code", "new")).body().replace("Code", "Codf"))
                .isEqualTo(rows.patch("1/", object("Codf", "new")).body());
        assertThat(rows.patch("1/", object(code.column(), "new")).body()).doesNotContain("Code");
    }

    @Test
    void itCannotBeSearchedFilteredSortedMatchedOrSummedUp() {
        Api rows = seen.rowsApi();

        for (String mode : List.of("compat", "full-text")) {
            assertThat(rows.withQuery("search", "k7q")
                            .withQuery("search_mode", mode)
                            .get("")
                            .ok()
                            .required("results"))
                    .isEmpty();
        }
        rows.withQuery("filter__Code__equal", "k7q").get("").fails(400, "ERROR_FILTER_FIELD_NOT_FOUND");
        rows.withQuery("order_by", code.column()).get("").fails(400, "ERROR_ORDER_BY_FIELD_NOT_FOUND");
        rows.post("upsert/", object("match", List.of("Code"), "items", List.of(object("Name", "k7q"))))
                .isInvalid("match");
        View.create(table, "grid")
                .rowsFor(bo.user())
                .withQuery("type", "distribution")
                .get("aggregation/" + code.id() + "/")
                .fails(404, "ERROR_FIELD_DOES_NOT_EXIST");
    }

    @Test
    void theEntityTagDoesNotTellWhenItChanges() {
        String tag = seen.rowsApi().get("1/").header("ETag");

        table.updateRow(1, "Code", "other");

        assertThat(seen.rowsApi().get("1/").header("ETag")).isEqualTo(tag);
        seen.rowsApi()
                .withHeader("If-Match", tag)
                .patch("1/", object("Name", "gate"))
                .ok();
        seen.rowsApi()
                .withHeader("If-Match", tag)
                .patch("1/", object("Name", "late"))
                .fails(412, "ERROR_ROW_CHANGED");
    }

    @Test
    void aRuleOnItRefusesWithoutNamingIt() {
        table.updateRow(2, "Code", "k7q");
        List<Long> both = List.of(table.field("Name").id(), code.id());
        table.user()
                .api()
                .post(table.path() + "constraints/", object("type", "unique", "field_ids", both))
                .ok();
        code.change("required", true);

        assertThat(List.of(
                        seen.rowsApi().patch("2/", object("Name", "front")),
                        seen.rowsApi().post("", object("Name", "side"))))
                .allSatisfy(reply -> assertThat(
                                reply.fails(400, "ERROR_FIELD_DATA_CONSTRAINT").toString())
                        .doesNotContain("Code", "k7q", code.column()));
    }

    @Test
    void aHiddenPrimaryFieldNamesNoRow() {
        bo.setRole(table.field("Name"), "NO_ACCESS");

        JsonNode names = bo.user()
                .api()
                .withQuery("table__" + table.id(), 1)
                .get("database/rows/names/")
                .ok();
        seen.deleteRow(1);

        assertThat(names.required(Long.toString(table.id())).required("1").asText())
                .isEmpty();
        assertThat(new Workspace(bo.user(), table.workspace().id()).trash().toString())
                .doesNotContain("front");
        assertThat(table.workspace().trash().toString()).contains("front");
    }

    @Test
    void aFieldThatMayOnlyBeReadRefusesEveryWrite() {
        bo.setRole(code, "EDITOR");
        seen.updateRow(1, "Code", "mine");
        bo.setRole(code, "VIEWER");
        Api rows = seen.rowsApi();
        List<Map<String, Object>> items = List.of(object("id", 1, "Name", "front", "Code", "new"));

        assertThat(List.of(
                        rows.patch("1/", items.get(0)),
                        rows.post("", items.get(0)),
                        rows.patch("batch/", object("items", items)),
                        rows.post("upsert/", object("match", List.of("Name"), "items", items))))
                .allSatisfy(reply -> assertThat(
                                reply.fails(401, "PERMISSION_DENIED").toString())
                        .contains("Code"));
        seen.undo().wasSkipped();
        assertThat(seen.column("Code")).containsExactly("mine", "a1z");
    }

    @Test
    void hidingHoldsFromTheNextRequestAlsoForUndoAndHistory() {
        bo.setRole(code, "EDITOR");
        seen.updateRow(1, "Name", "gate", "Code", "mine");
        assertThat(seen.cell(1, "Code")).isEqualTo("mine");

        bo.setRole(code, "NO_ACCESS");

        assertThat(seen.row(1).has("Code")).isFalse();
        assertThat(seen.rowsApi().get("1/history/").ok().toString())
                .contains("gate")
                .doesNotContain("mine", "k7q", code.column());
        seen.undo().wasSkipped();
        assertThat(table.cell(1, "Code")).isEqualTo("mine");
    }
}
