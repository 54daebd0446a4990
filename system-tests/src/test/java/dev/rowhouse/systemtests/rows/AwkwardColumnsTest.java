package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Someone's own columns may have the very names that Rowhouse's statements use for other things. */
class AwkwardColumnsTest extends SystemTest {
    private static final List<String> NAMES = List.of(
            "cells",
            "cell",
            "place",
            "before",
            "after",
            "row_id",
            "source_id",
            "target_id",
            "near",
            "far",
            "count",
            "counts",
            "example",
            "name",
            "user_id",
            "version",
            "stored",
            "linked",
            "r",
            "t",
            "value",
            "size",
            "row_ids",
            "used");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsWorkAsEver(boolean adopted) {
        Table table = newTable("bolt", "nut");
        Table bins = table.database().createTable("Bins", "top", "low");
        table.addField("Bin", "link_row", "link_row_table_id", bins.id());
        Field kind = table.addField("Kind", "single_select", "select_options", choices("steel"));
        for (Table each : List.of(table, bins)) {
            rowhouse.sql()
                    .execute("alter table " + each.sqlName() + " add " + String.join(" bigint, add ", NAMES)
                            + " bigint");
            if (adopted) {
                each.user().api().post(each.path() + "adopt-columns/", object()).ok();
            }
        }
        Map<String, Object> cells = object("Name", "bolt", "Bin", List.of("top"), "Kind", "steel");
        if (adopted) {
            NAMES.forEach(name -> cells.put(name, 1));
        }

        table.rowsApi()
                .post("upsert/", object("match", List.of("Name"), "items", List.of(cells)))
                .ok();
        table.rowsApi().withQuery("before", 2).post("", cells).ok();
        bins.deleteRow(1);
        table.updateRow(1, "Bin", List.of(2));
        bins.restore("row", 1).noContent();
        table.moveRowToEnd(1);
        table.undo().did("move_row");
        table.undo().wasSkipped();

        assertThat(table.shown("Bin")).containsExactly("[top, low]", "[top]", "[]");
        long view = table.user()
                .api()
                .get("database/views/table/" + table.id() + "/")
                .ok()
                .required(0)
                .required("id")
                .asLong();
        JsonNode page = table.user()
                .api()
                .withQuery("group_by", kind.column())
                .withQuery("search", "top")
                .withQuery("search_mode", "full-text")
                .get("database/views/grid/" + view + "/")
                .ok();
        assertThat(texts(page.requiredAt("/group_by_metadata/" + kind.column()), "count"))
                .containsExactly("2");
    }
}
