package dev.rowhouse.systemtests.viewrows;

import static dev.rowhouse.systemtests.client.Json.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;

/** A view, with just enough ways to set it up for reading its rows. */
record TestView(Table table, String type, long id, String slug) {
    static TestView of(Table table, String type) {
        JsonNode view = table.user()
                .api()
                .post("database/views/table/" + table.id() + "/", object("name", "Main", "type", type))
                .ok();
        return new TestView(
                table, type, view.required("id").asLong(), view.required("slug").asText());
    }

    TestView filter(Field field, String filter, String value) {
        settings()
                .post("filters/", object("field", field.id(), "type", filter, "value", value))
                .ok();
        return this;
    }

    TestView sort(Field field, String order) {
        settings()
                .post("sortings/", object("field", field.id(), "order", order))
                .ok();
        return this;
    }

    TestView groupBy(Field field) {
        settings().post("group_bys/", object("field", field.id())).ok();
        return this;
    }

    /** Options are keys and values in turn. */
    TestView set(Field field, Object... options) {
        settings()
                .patch("field-options/", object("field_options", object(Long.toString(field.id()), object(options))))
                .ok();
        return this;
    }

    TestView aggregate(Field field, String aggregation) {
        return set(field, "aggregation_type", aggregation, "aggregation_raw_type", aggregation);
    }

    TestView share() {
        settings().patch("", object("public", true)).ok();
        return this;
    }

    Api settings() {
        return table.user().api().at("database/views/" + id + "/");
    }

    String rowsPath() {
        return "database/views/" + type + "/" + id + "/";
    }

    Api rows() {
        return table.user().api().at(rowsPath());
    }
}
