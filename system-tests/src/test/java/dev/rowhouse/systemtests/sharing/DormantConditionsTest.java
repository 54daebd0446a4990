package dev.rowhouse.systemtests.sharing;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.copies.Copies;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Conditions on a field in the trash are not shown, so an edit cannot mean to remove them. */
class DormantConditionsTest extends SharedPosts {
    @Test
    void editingColoursKeepsThem() {
        Map<String, Object> onName = condition(1, table.field("Name"), "news");
        Map<String, Object> onStatus = condition(2, status, "draft");
        long id = decorate(
                "conditional_color",
                colors(rule("a", "red", onName, onStatus), rule("b", "blue", onStatus), rule("c", "gray")));
        status.delete();

        Map<String, Object> added = condition(2, table.field("Name"), "more");
        view.changePart(
                        "decoration",
                        id,
                        "value_provider_conf",
                        colors(rule("a", "green", onName, added), rule("c", "gray")))
                .ok();
        view.changePart("decoration", id, "type", "left_border_color").ok();

        assertThat(texts(configuration(view).get("colors"), "color")).containsExactly("green", "gray");
        table.user().restore("field", status.id()).noContent();
        JsonNode rules = configuration(view).get("colors");
        assertThat(texts(rules, "color")).containsExactly("green", "blue", "gray");
        assertThat(texts(rules.at("/0/filters"), "value")).containsExactly("news", "more", "draft");
        assertThat(texts(rules.at("/0/filters"), "id")).doesNotHaveDuplicates();
    }

    @Test
    void editingADecorationKeepsItsSelectField() {
        Field stage = table.addField("Stage", "single_select", "select_options", choices("done"));
        long id = decorate("single_select_color", object("field_id", stage.id()));
        stage.delete();

        view.changePart("decoration", id, "type", "left_border_color").ok();

        table.user().restore("field", stage.id()).noContent();
        assertThat(configuration(view).get("field_id").asLong()).isEqualTo(stage.id());
    }

    @Test
    void aColourThatLosesItsConditionsInACopyDoesNotTakeEveryRow() {
        decorate("conditional_color", colors(rule("a", "red", condition(1, status, "draft"))));
        status.delete();

        assertThat(configuration(View.firstOf(Copies.duplicate(table))).get("colors"))
                .isEmpty();
    }

    @Test
    void editingAFormsQuestionKeepsThem() {
        Field name = table.field("Name");
        View form = View.create(table, "form").set(name, "conditions", List.of(condition(1, status, "draft")));
        status.delete();

        form.set(name, "name", "Title");

        table.user().restore("field", status.id()).noContent();
        assertThat(texts(form.optionsOf(name).get("conditions"), "value")).containsExactly("draft");
    }

    private long decorate(String source, Map<String, Object> configuration) {
        return view.add(
                "decorations",
                "type",
                "background_color",
                "value_provider_type",
                source,
                "value_provider_conf",
                configuration);
    }

    private static JsonNode configuration(View of) {
        return of.read().at("/decorations/0/value_provider_conf");
    }

    private static Map<String, Object> colors(Object... rules) {
        return object("colors", List.of(rules));
    }

    private static Map<String, Object> rule(String id, String color, Object... conditions) {
        return object("id", id, "color", color, "filters", List.of(conditions));
    }

    private static Map<String, Object> condition(int id, Field field, String value) {
        return object("id", id, "field", field.id(), "type", "equal", "value", value);
    }
}
