package dev.rowhouse.systemtests.viewsettings;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ViewsTest extends SystemTest {
    @Test
    void aDuplicateFollowsItsOriginalAndSharesNothingWithIt() {
        Table table = newTable("ant", "bee", "cat");
        View original = View.create(table, "grid", "public", true);
        View.create(table, "gallery", "name", "Last");
        long filter = original.addFilter(table.field("Name"), "contains", "t");
        long group = original.add("filter-groups");
        table.user()
                .api()
                .patch(View.ROUTES + "filter/" + filter + "/", object("group", group))
                .ok();

        View copy = View.of(table, original.api().post("duplicate/", null).ok());

        assertThat(texts(View.listOf(table), "name")).containsExactly("Grid", "Mine", "Mine 2", "Last");
        assertThat(copy.read().get("public").asBoolean()).isFalse();
        assertThat(copy.names()).containsExactly("ant", "cat");
        table.user()
                .api()
                .delete(View.ROUTES + "filter-group/" + copy.read().at("/filter_groups/0/id") + "/")
                .noContent();
        assertThat(copy.names()).containsExactly("ant", "bee", "cat");
        assertThat(original.names()).containsExactly("ant", "cat");
    }

    @Test
    void viewsAreOrderedAndComeBackFromTheTrashWithTheirSettings() {
        Table table = newTable("ant", "bee");
        View view = View.create(table, "grid");
        view.add("sortings", "field", table.field("Name").id(), "order", "DESC");
        table.user()
                .api()
                .post(View.ROUTES + "table/" + table.id() + "/order/", object("view_ids", List.of(view.id())))
                .noContent();

        view.api().delete("").noContent();
        view.api().get("").fails(404, "ERROR_VIEW_DOES_NOT_EXIST");
        table.user().restore("view", view.id()).noContent();

        assertThat(texts(View.listOf(table), "name")).containsExactly("Mine", "Grid");
        assertThat(view.names()).containsExactly("bee", "ant");
    }

    @Test
    void whatNamesATrashedFieldReturnsWithItButWhatAConversionRemovesDoesNot() {
        Table table = newTable();
        Field quantity = table.addField("Qty", "number");
        table.createRows(List.of(object("Name", "few", "Qty", 1), object("Name", "many", "Qty", 9)));
        View view = View.create(table, "grid");
        view.addFilter(quantity, "higher_than", "5");
        view.changeOptions(quantity, "aggregation_raw_type", "sum").ok();

        quantity.delete();
        assertThat(view.names()).containsExactly("few", "many");
        table.user().restore("field", quantity.id()).noContent();
        assertThat(view.names()).containsExactly("many");

        convert(quantity, "text");
        convert(quantity, "number");
        assertThat(view.names()).containsExactly("few", "many");
        assertThat(view.optionsOf(quantity).get("aggregation_raw_type").asText())
                .isEmpty();
    }

    @Test
    void aKanbanNeedsASingleSelectAndACalendarADate() {
        Table table = newTable("one");
        Field stage = table.addField("Stage", "single_select");
        Field due = table.addField("Due", "date");
        View kanban = View.create(table, "kanban", "single_select_field", stage.id());
        View calendar = View.create(table, "calendar", "date_field", due.id());

        kanban.change("single_select_field", due.id()).fails(400, "ERROR_INCOMPATIBLE_FIELD");
        calendar.change("date_field", stage.id()).fails(400, "ERROR_INCOMPATIBLE_FIELD");
        kanban.change("public", true).fails(400, "ERROR_CANNOT_SHARE_VIEW_TYPE");
        convert(stage, "text");
        due.delete();

        assertThat(kanban.read().get("single_select_field").isNull()).isTrue();
        assertThat(calendar.change("name", "Month").ok().get("date_field").isNull())
                .isTrue();
        assertThat(kanban.names()).containsExactly("one");
        table.user().restore("field", due.id()).noContent();
        assertThat(calendar.read().get("date_field").asLong()).isEqualTo(due.id());
    }

    @Test
    void rowColoursAreCheckedAndOutliveTheirFields() {
        Table table = newTable();
        Field stage = table.addField("Stage", "single_select");
        Field quantity = table.addField("Qty", "number");
        View view = View.create(table, "grid");
        view.api().post("decorations/", bySelect(quantity)).fails(400, "ERROR_INCOMPATIBLE_FIELD");
        view.api().post("decorations/", byCondition(stage)).fails(400, "ERROR_VIEW_FILTER_TYPE_UNSUPPORTED_FIELD");
        View.create(table, "form")
                .api()
                .post("decorations/", bySelect(stage))
                .fails(400, "ERROR_VIEW_DECORATION_NOT_SUPPORTED");

        view.api().post("decorations/", bySelect(stage)).ok();
        view.api().post("decorations/", byCondition(quantity)).ok();
        JsonNode saved = view.read().get("decorations");
        assertThat(saved.at("/0/value_provider_conf/field_id").asLong()).isEqualTo(stage.id());
        assertThat(saved.at("/1/value_provider_conf/colors/0/filters")).hasSize(1);

        stage.delete();
        convert(quantity, "text");
        JsonNode left = view.read().get("decorations");
        assertThat(left.at("/0/value_provider_conf/field_id").isNull()).isTrue();
        assertThat(left.requiredAt("/1/value_provider_conf/colors")).isEmpty();

        convert(quantity, "number");
        quantity.delete();
        assertThat(view.read().requiredAt("/decorations/1/value_provider_conf/colors"))
                .isEmpty();
        table.user().restore("field", quantity.id()).noContent();
        assertThat(view.read().at("/decorations/1")).isEqualTo(saved.get(1));
    }

    @Test
    void filterGroupsCannotNestWithoutEnd() {
        View view = View.create(newTable(), "grid");
        long outer = view.add("filter-groups");
        long inner = outer;
        for (int depth = 2; depth <= 10; depth++) {
            inner = view.add("filter-groups", "parent_group", inner);
        }

        view.api().post("filter-groups/", object("parent_group", inner)).fails(400, "ERROR_VIEW_LIMIT_EXCEEDED");
        view.table()
                .user()
                .api()
                .patch(View.ROUTES + "filter-group/" + outer + "/", object("parent_group", inner))
                .fails(400, "ERROR_VIEW_LIMIT_EXCEEDED");
        assertThat(view.read().get("filter_groups")).hasSize(10);
    }

    @Test
    void ofSortsOnOneFieldSentAtOnceOnlyOneIsKept() {
        Table table = newTable();
        View view = View.create(table, "grid");
        Object sort = object("field", table.field("Name").id());

        assertThat(inParallel(4, thread -> view.api().post("sortings/", sort).status()))
                .containsExactlyInAnyOrder(200, 400, 400, 400);
    }

    @Test
    void aNewAutonumberCountsTheRowsOfAViewFirstAndInItsOrder() {
        Table table = newTable("ant", "bee", "cat");
        View view = View.create(table, "grid");
        view.addFilter(table.field("Name"), "contains", "t");
        view.add("sortings", "field", table.field("Name").id(), "order", "DESC");

        table.addField("No", "autonumber", "view_id", view.id());
        table.createRow();

        assertThat(table.column("No")).containsExactly("2", "3", "1", "4");
        Table other = table.database().createTable("Other");
        other.user()
                .api()
                .post(other.fieldsPath(), object("name", "No", "type", "autonumber", "view_id", view.id()))
                .fails(400, "ERROR_VIEW_NOT_IN_TABLE");
    }

    @Test
    void aStrangerCanDoNothingWithAView() {
        Table table = newTable();
        View view = View.create(table, "grid", "public", true);
        String filter = "filter/" + view.addFilter(table.field("Name"), "empty", "") + "/";
        Api stranger = signUp("Bo").api().at(View.ROUTES);
        String own = view.id() + "/";

        Stream.of(
                        stranger.get("table/" + table.id() + "/"),
                        stranger.post("table/" + table.id() + "/", object("name", "Mine", "type", "grid")),
                        stranger.post("table/" + table.id() + "/order/", object("view_ids", List.of(view.id()))),
                        stranger.get(own),
                        stranger.patch(own, object()),
                        stranger.delete(own),
                        stranger.post(own + "duplicate/", null),
                        stranger.post(own + "rotate-slug/", null),
                        stranger.get(own + "field-options/"),
                        stranger.patch(own + "field-options/", object("field_options", object())),
                        stranger.get(own + "decorations/"),
                        stranger.post(own + "filter-groups/", object()),
                        stranger.get(filter),
                        stranger.patch(filter, object()),
                        stranger.delete(filter))
                .forEach(reply -> reply.fails(400, "ERROR_USER_NOT_IN_GROUP"));
    }

    private static void convert(Field field, String type) {
        field.user().api().patch(field.path(), object("type", type)).ok();
    }

    private static Object bySelect(Field field) {
        return object(
                "type",
                "left_border_color",
                "value_provider_type",
                "single_select_color",
                "value_provider_conf",
                object("field_id", field.id()));
    }

    private static Object byCondition(Field field) {
        Object rule = object(
                "color",
                "red",
                "filters",
                List.of(object("id", "a", "field", field.id(), "type", "higher_than", "value", "5")));
        return object(
                "type",
                "background_color",
                "value_provider_type",
                "conditional_color",
                "value_provider_conf",
                object("colors", List.of(rule)));
    }
}
