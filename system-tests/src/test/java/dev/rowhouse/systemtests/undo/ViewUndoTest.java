package dev.rowhouse.systemtests.undo;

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
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ViewUndoTest extends SystemTest {

    private View grid;
    private Field name;
    private Field qty;

    @BeforeEach
    void createView() {
        Table table = newTable("bolt", "nut");
        name = table.field("Name");
        qty = table.addField("Qty", "number");
        grid = View.firstOf(table.inNewTab());
    }

    @Test
    void makingOrderingAndDeletingViews() {
        Api views = View.routes(grid.table());
        String list = "table/" + grid.table().id() + "/";
        grid.inNewTab().add("sortings", "field", qty.id());

        roundTrip(
                "create_view",
                () -> views.post(list, object("name", "Cards", "type", "gallery"))
                        .ok());
        roundTrip("duplicate_view", () -> grid.api().post("duplicate/", null).ok());
        List<Long> ids = ids(View.listWithParts(grid.table()));
        roundTrip(
                "order_views",
                () -> views.post(list + "order/", object("view_ids", List.of(ids.get(2))))
                        .noContent());
        roundTrip("delete_view", () -> views.delete(ids.get(1) + "/").noContent());
    }

    @Test
    void aViewsOwnSettings() {
        roundTrip(
                "update_view",
                () -> grid.change("public_view_password", "open sesame").ok());
        roundTrip(
                "update_view",
                () -> grid.change("name", "Ours", "row_height_size", "large", "public", true)
                        .ok());

        roundTrip(
                "rotate_view_slug", () -> grid.api().post("rotate-slug/", null).ok());
        roundTrip(
                "update_view_field_options",
                () -> grid.changeOptions(qty, "hidden", true, "width", 90).ok());
    }

    @Test
    void everyKindOfPartKeepsItsId() {
        partRoundTrips("view_filter", "filters", "filter", object("field", name.id(), "type", "equal"), "value", "nut");
        partRoundTrips("view_filter_group", "filter-groups", "filter-group", object(), "filter_type", "OR");
        partRoundTrips("view_sort", "sortings", "sort", object("field", name.id()), "field", qty.id());
        partRoundTrips("view_group", "group_bys", "group_by", object("field", name.id()), "order", "DESC");
        partRoundTrips(
                "decoration",
                "decorations",
                "decoration",
                object("type", "left_border_color"),
                "type",
                "background_color");
    }

    @Test
    void aFilterGroupReturnsWithWhatWasInsideIt() {
        long outer = grid.add("filter-groups");
        long inner = grid.add("filter-groups", "parent_group", outer);
        grid.add("filters", "field", name.id(), "type", "equal", "value", "nut", "group", inner);
        grid.add("filters", "field", qty.id(), "type", "empty", "group", outer);
        qty.delete();

        roundTrip(
                "delete_view_filter_group",
                () -> grid.deletePart("filter-group", outer).noContent());
        grid.undo().did("delete_view_filter_group");
        name.user().restore("field", qty.id()).noContent();

        assertThat(texts(grid.read().required("filters"), "type")).containsExactly("equal", "empty");
    }

    @Test
    void aConversionGivesBackTheSortsAndTotalsThatItRemoved() {
        grid.add("filters", "field", qty.id(), "type", "higher_than", "value", "1");
        grid.add("sortings", "field", qty.id());
        grid.changeOptions(qty, "aggregation_type", "sum", "aggregation_raw_type", "sum")
                .ok();

        roundTrip("update_field", () -> grid.table().field("Qty").change("type", "password"));
    }

    @Test
    void aColleaguesChangeToTheSameSettingIsKept() {
        long filter = grid.add("filters", "field", name.id(), "type", "equal");
        grid.changeOptions(qty, "width", 90).ok();
        grid.change("name", "Mine").ok();
        View theirs = grid.inNewTab();
        theirs.change("name", "Theirs").ok();
        theirs.changeOptions(qty, "width", 300).ok();
        theirs.changePart("filter", filter, "value", "nut").ok();
        List<JsonNode> before = state();

        IntStream.range(0, 3).forEach(step -> grid.undo().wasSkipped());

        assertThat(state()).isEqualTo(before);
    }

    @Test
    void aColleaguesChangeToAnotherSettingIsNoObstacle() {
        grid.changeOptions(qty, "width", 90).ok();
        grid.change("name", "Mine").ok();
        grid.inNewTab().change("filter_type", "OR").ok();
        grid.inNewTab().changeOptions(qty, "hidden", true).ok();

        grid.undo().did("update_view");
        grid.undo().did("update_view_field_options");

        assertThat(grid.name()).isEqualTo("Grid");
        assertThat(grid.read().required("filter_type").asText()).isEqualTo("OR");
        assertThat(grid.fieldOptions().requiredAt("/" + qty.id() + "/width").asInt())
                .isEqualTo(200);
        assertThat(grid.fieldOptions().requiredAt("/" + qty.id() + "/hidden").asBoolean())
                .isTrue();
    }

    @Test
    void aGroupThatAColleagueHasFilledIsNotTakenAway() {
        long group = grid.add("filter-groups");
        grid.inNewTab().add("filters", "field", name.id(), "type", "empty", "group", group);

        grid.undo().wasSkipped();

        assertThat(grid.read().required("filters")).hasSize(1);
    }

    @Test
    void aSortDoesNotReturnBesideAnotherOnItsField() {
        grid.deletePart("sort", grid.add("sortings", "field", name.id())).noContent();
        long theirs = grid.inNewTab().add("sortings", "field", name.id(), "order", "DESC");

        grid.undo().wasSkipped();

        assertThat(ids(grid.read().required("sortings"))).containsExactly(theirs);
    }

    @Test
    void anActionThatTheUserMayNoLongerPerformIsSkipped() {
        Teammate bo = Teammate.join(grid.table().workspace());
        grid.as(bo.user()).change("name", "Bo's").ok();
        bo.withRole("VIEWER", "table", grid.table().id());

        grid.as(bo.user()).undo().wasSkipped();

        assertThat(grid.name()).isEqualTo("Bo's");
    }

    @Test
    void aViewEmptiedFromTheTrashIsGoneWithItsParts() {
        long filter = grid.add("filters", "field", name.id(), "type", "equal", "value", "secret");
        grid.api().delete("").noContent();

        Trash.empty(grid.table().database());

        grid.table().user().restore("view", grid.id()).fails(404, "ERROR_TRASH_ITEM_DOES_NOT_EXIST");
        grid.undo().wasSkipped();
        Trash.awaitNone(rowhouse, "catalog.view_part where id = " + filter);
        Trash.awaitNone(rowhouse, "actions.action where params is not null and scope = 'view" + grid.id() + "'");
        grid.undo().wasSkipped();
    }

    private void partRoundTrips(
            String action, String list, String kind, Map<String, Object> settings, Object... change) {
        AtomicLong id = new AtomicLong();
        roundTrip(
                "create_" + action,
                () -> id.set(grid.api()
                        .post(list + "/", settings)
                        .ok()
                        .required("id")
                        .asLong()));
        roundTrip(
                "update_" + action,
                () -> grid.changePart(kind, id.get(), change).ok());
        roundTrip("delete_" + action, () -> grid.deletePart(kind, id.get()).noContent());
    }

    private void roundTrip(String actionType, Runnable action) {
        List<JsonNode> before = state();
        action.run();
        List<JsonNode> after = state();
        assertThat(after).isNotEqualTo(before);

        grid.undo().did(actionType);
        assertThat(state()).isEqualTo(before);
        grid.redo().did(actionType);
        assertThat(state()).isEqualTo(after);
    }

    private List<JsonNode> state() {
        return List.of(View.listWithParts(grid.table()), grid.fieldOptions());
    }
}
