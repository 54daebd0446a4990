package dev.rowhouse.systemtests.viewrows;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.roles.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GroupsTest extends SystemTest {
    private Table table;

    @BeforeEach
    void make() {
        table = newTable();
    }

    @Test
    void theSameOptionsInAnotherOrderAreOneGroup() {
        Field tags = table.addField("Tags", "multiple_select", "select_options", choices("a", "b", "c"));
        fill("Tags", List.of("b", "a"), List.of("a", "c"), List.of("a", "b"), List.of(), List.of("b"));

        assertGroups(tags, List.of(4L, 1L, 3L, 2L, 5L), 1, 2, 1, 1);
    }

    @Test
    void theSamePeopleInAnotherOrderAreOneGroupAndNamesakesAreTwo() {
        long bo = Access.idOf(Invitation.newMember(table.workspace(), "Bo"));
        long otherBo = Access.idOf(Invitation.newMember(table.workspace(), "Bo"));
        Field crew = table.addField("Crew", "multiple_collaborators");
        fill("Crew", List.of(bo), List.of(otherBo), List.of(bo), List.of(otherBo, bo), List.of(bo, otherBo));

        JsonNode page = View.create(table, "grid").groupBy(crew).rows().get("").ok();

        assertThat(ids(page.get("results"))).containsSequence(1L, 3L).endsWith(4L, 5L);
        assertThat(sizes(page, crew)).containsExactly(2, 1, 2);
    }

    @Test
    void linkedRowsAndOptionsWithOneNameDoNotMingle() {
        Table makers = table.database().createTable("Makers", "Acme", "Acme");
        Field maker = table.addField("Maker", "link_row", "link_row_table_id", makers.id());
        Field kind = table.addField("Kind", "single_select", "select_options", choices("same", "same"));
        List<Long> kinds = ids(kind.definition().get("select_options"));
        table.createRows(Stream.of(0, 1, 0)
                .map(which -> object("Maker", List.of(which + 1), "Kind", kinds.get(which)))
                .toList());

        assertGroups(maker, List.of(1L, 3L, 2L), 2, 1);
        assertGroups(kind, List.of(1L, 3L, 2L), 2, 1);
    }

    @Test
    void aMultipleSelectCanGoByThePlacesOfItsOptions() {
        Field sizes = table.addField("Sizes", "multiple_select", "select_options", choices("S", "M", "L"));
        fill("Sizes", List.of("L"), List.of("L", "S"), List.of("M"), List.of("S", "L"), List.of());
        View sorted = View.create(table, "grid");
        sorted.add("sortings", "field", sizes.id(), "type", "order");
        View grouped = View.create(table, "grid");
        grouped.add("group_bys", "field", sizes.id(), "type", "order");

        assertThat(byCursor(sorted)).containsExactly(5L, 4L, 3L, 1L, 2L);
        assertThat(byCursor(grouped)).containsExactly(5L, 2L, 4L, 3L, 1L);
    }

    private void assertGroups(Field field, List<Long> order, Integer... sizes) {
        View view = View.create(table, "grid").groupBy(field);
        Api asked = View.firstOf(table).rows().withQuery("group_by", field.column());
        for (Api rows : List.of(view.rows(), asked, view.rows().withQuery("order_by", field.column()))) {
            JsonNode page = rows.get("").ok();
            assertThat(ids(page.get("results"))).isEqualTo(order);
            assertThat(sizes(page, field)).containsExactlyInAnyOrder(sizes);
        }
        assertThat(byCursor(view)).isEqualTo(order);
    }

    private List<Long> byCursor(View view) {
        Api rows = table.rowsApi().withQuery("view_id", view.id()).withQuery("size", 1);
        List<Long> found = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = rows.withQuery("cursor", cursor).get("").ok();
            found.addAll(ids(page.get("results")));
            cursor = page.get("next_cursor").textValue();
        }
        return found;
    }

    private static List<Integer> sizes(JsonNode page, Field field) {
        List<Integer> sizes = new ArrayList<>();
        page.get("group_by_metadata")
                .get(field.column())
                .forEach(group -> sizes.add(group.get("count").asInt()));
        return sizes;
    }

    private void fill(String field, Object... cells) {
        table.createRows(Stream.of(cells).map(cell -> object(field, cell)).toList());
    }
}
