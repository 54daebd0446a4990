package dev.rowhouse.systemtests.viewrows;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewRowsTest extends SystemTest {
    private Table table;
    private Field name;
    private Field qty;

    @BeforeEach
    void fill() {
        table = newTable();
        name = table.field("Name");
        qty = table.addField("Qty", "number");
        table.createRows(List.of(
                object("Name", "bolt", "Qty", 5),
                object("Name", "nut", "Qty", 9),
                object("Name", "bolt", "Qty", 5),
                object("Name", "", "Qty", 1),
                object("Qty", 1),
                object("Name", "bolt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "gallery"})
    void aViewFiltersAndSortsUnlessTheRequestDoes(String type) {
        View view = View.create(table, type).filter(qty, "higher_than", "1").sort(qty, "DESC");
        Api rows = view.rows();

        assertThat(found(rows)).containsExactly(2L, 1L, 3L);
        assertThat(found(rows.withQuery("search", "bolt"))).containsExactly(1L, 3L);
        assertThat(found(rows.withQuery("filter__" + name.column() + "__equal", "bolt")))
                .containsExactly(1L, 3L, 6L);
        assertThat(found(rows.withQuery("order_by", name.column()))).containsExactly(1L, 3L, 2L);
        assertThat(rows.withQuery("count", true).get("").ok()).hasToString("{\"count\":3}");
        assertThat(rows.withQuery("exclude_count", true).get("").ok().fieldNames())
                .toIterable()
                .containsExactly("results");

        JsonNode middle =
                rows.withQuery("limit", 1).withQuery("offset", 1).get("").ok();
        assertThat(ids(middle.get("results"))).containsExactly(1L);
        assertThat(middle.get("next").asText()).endsWith("?limit=1&offset=2");
        assertThat(middle.get("previous").asText()).endsWith("?limit=1");

        rows.withQuery("limit", 1_001).get("").fails(400, "ERROR_PAGE_SIZE_LIMIT");
        rows.withQuery("offset", -1).get("").fails(400, "ERROR_QUERY_PARAMETER_VALIDATION");
        signUp("Eve").api().get(view.rowsPath()).fails(400, "ERROR_USER_NOT_IN_GROUP");
        table.delete();
        rows.get("").fails(404, "ERROR_" + type.toUpperCase(Locale.ROOT) + "_DOES_NOT_EXIST");
    }

    @Test
    void groupsAreCountedOverTheWholeViewAndEmptyCellsAreOneGroup() {
        Api rows = View.create(table, "grid").groupBy(name).groupBy(qty).rows();

        JsonNode page = rows.withQuery("limit", 3)
                .withQuery("offset", 1)
                .withQuery("exclude_fields", name.column())
                .get("")
                .ok();

        assertThat(ids(page.get("results"))).containsExactly(5L, 6L, 1L);
        JsonNode groups = page.get("group_by_metadata");
        assertThat(groups.get(name.column())).extracting(this::described).containsExactlyInAnyOrder("2 null", "3 bolt");
        assertThat(groups.get(qty.column()))
                .extracting(this::described)
                .containsExactlyInAnyOrder("2 null 1", "1 bolt null", "2 bolt 5");
        assertThat(rows.withQuery("offset", 50).get("").ok().at("/group_by_metadata/" + name.column()))
                .hasToString("[]");
    }

    @Test
    void aRowWithSeveralLinksIsInOneGroup() {
        Table makers = table.database().createTable("Makers", "Acme", "Bolton", "Gone");
        Field maker = table.addField("Maker", "link_row", "link_row_table_id", makers.id());
        table.updateRows(List.of(
                object("id", 1, "Maker", List.of(1, 2)),
                object("id", 2, "Maker", List.of(2, 1, 3)),
                object("id", 3, "Maker", List.of(1)),
                object("id", 4, "Maker", List.of(3))));
        makers.deleteRow(3);

        JsonNode groups = View.create(table, "grid")
                .groupBy(maker)
                .rows()
                .get("")
                .ok()
                .at("/group_by_metadata/" + maker.column());

        assertThat(groups)
                .extracting(group -> group.get("count") + " " + group.get(maker.column()))
                .containsExactlyInAnyOrder("2 [1,2]", "1 [1]", "3 []");
    }

    @Test
    void adjacentWalksAViewBothWaysThroughTiesAndEmptyCells() {
        View view = View.create(table, "grid").groupBy(name).sort(qty, "DESC");
        List<Long> order = found(view.rows());
        Api next = table.rowsApi().withQuery("view_id", view.id());
        Api previous = next.withQuery("previous", true);

        assertThat(order).containsExactly(4L, 5L, 1L, 3L, 6L, 2L);
        for (int i = 1; i < order.size(); i++) {
            assertThat(next.get(order.get(i - 1) + "/adjacent/").ok().get("id").asLong())
                    .isEqualTo(order.get(i));
            assertThat(previous.get(order.get(i) + "/adjacent/").ok().get("id").asLong())
                    .isEqualTo(order.get(i - 1));
        }
        next.get("2/adjacent/").noContent();
        previous.get("4/adjacent/").noContent();
        next.get("99/adjacent/").fails(404, "ERROR_ROW_DOES_NOT_EXIST");
        table.as(signUp("Eve")).rowsApi().get("1/adjacent/").fails(400, "ERROR_USER_NOT_IN_GROUP");
    }

    @Test
    void chosenCellsComeWhateverTheViewFilters() {
        Api rows = View.create(table, "grid").filter(qty, "higher_than", "5").rows();

        JsonNode cells = rows.post("", object("row_ids", List.of(2, 4, 99), "field_ids", List.of(qty.id())))
                .ok();

        assertThat(texts(cells, qty.column())).containsExactly("9", "1");
        assertThat(cells.findValues(name.column())).isEmpty();
    }

    private String described(JsonNode group) {
        return (group.get("count") + " " + group.get(name.column()).asText() + " "
                        + group.path(qty.column()).asText())
                .strip();
    }

    private static List<Long> found(Api rows) {
        return ids(rows.get("").ok().get("results"));
    }
}
