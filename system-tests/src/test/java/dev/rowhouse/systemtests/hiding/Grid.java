package dev.rowhouse.systemtests.hiding;

import static dev.rowhouse.systemtests.client.Json.object;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.util.Map;

/** A grid view that the table's admin sets up. */
record Grid(Table table, long id) {
    static Grid of(Table table) {
        return new Grid(
                table,
                table.user()
                        .api()
                        .post("database/views/table/" + table.id() + "/", object("name", "Main", "type", "grid"))
                        .ok()
                        .required("id")
                        .asLong());
    }

    /** Adds to its {@code filters}, {@code sortings} or {@code group_bys}. The settings are keys and values in turn. */
    Grid add(String kind, Field field, Object... settings) {
        Map<String, Object> body = object(settings);
        body.put("field", field.id());
        table.user().api().post("database/views/" + id + "/" + kind + "/", body).ok();
        return this;
    }

    Grid aggregate(Field field, String type) {
        Map<String, Object> options =
                object(Long.toString(field.id()), object("aggregation_type", type, "aggregation_raw_type", type));
        table.user()
                .api()
                .patch("database/views/" + id + "/field-options/", object("field_options", options))
                .ok();
        return this;
    }

    Api rowsFor(User user) {
        return user.api().at("database/views/grid/" + id + "/");
    }
}
