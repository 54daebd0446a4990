package dev.rowhouse.systemtests.viewsettings;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;

/** A view, as the user who made it sees it. Settings are keys and values in turn. */
record TestView(Table table, long id, String slug) {
    static final String ROUTES = "database/views/";

    static TestView create(Table table, String type, Object... settings) {
        Map<String, Object> body = object("name", "Mine", "type", type);
        body.putAll(object(settings));
        return of(
                table,
                table.user()
                        .api()
                        .post(ROUTES + "table/" + table.id() + "/", body)
                        .ok());
    }

    static TestView of(Table table, JsonNode json) {
        return new TestView(
                table, json.required("id").asLong(), json.required("slug").asText());
    }

    static JsonNode listOf(Table table) {
        return table.user().api().get(ROUTES + "table/" + table.id() + "/").ok();
    }

    /** Its own routes: {@code api().get("filters/")}. */
    Api api() {
        return table.user().api().at(ROUTES + id + "/");
    }

    /** With all its parts. */
    JsonNode read() {
        return api().withQuery("include", "filters,sortings,group_bys,decorations")
                .get("")
                .ok();
    }

    Reply change(Object... settings) {
        return api().patch("", object(settings));
    }

    /** Adds a part at one of its lists, and gives the part's id. */
    long add(String list, Object... settings) {
        return api().post(list + "/", object(settings)).ok().required("id").asLong();
    }

    long filter(Field field, String type, String value) {
        return add("filters", "field", field.id(), "type", type, "value", value);
    }

    Reply changeOptions(Field field, Object... options) {
        return api().patch("field-options/", object("field_options", Map.of(field.id(), object(options))));
    }

    JsonNode optionsOf(Field field) {
        return api().get("field-options/").ok().requiredAt("/field_options/" + field.id());
    }

    /** The names of its rows, through the table's own listing. */
    List<String> names() {
        return texts(table.rowsApi().withQuery("view_id", id).get("").ok().required("results"), "Name");
    }
}
