package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.client.Json.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Step;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.util.Map;

/** A grid view, as one user sees it in one tab. Settings are keys and values in turn. */
record Grid(Table table, long id) {

    static Grid firstOf(Table table) {
        return new Grid(table, allOf(table).requiredAt("/0/id").asLong());
    }

    /** With their parts. */
    static JsonNode allOf(Table table) {
        return routes(table)
                .withQuery("include", "filters,sortings,group_bys,decorations")
                .get("table/" + table.id() + "/")
                .ok();
    }

    static Api routes(Table table) {
        return table.user().api().at("database/views/");
    }

    Grid as(User user) {
        return new Grid(table.as(user), id);
    }

    Grid inNewTab() {
        return as(table.user().inNewTab());
    }

    Api api() {
        return routes(table).at(id + "/");
    }

    JsonNode read() {
        return api().withQuery("include", "filters,sortings,group_bys,decorations")
                .get("")
                .ok();
    }

    String name() {
        return read().required("name").asText();
    }

    Reply change(Object... settings) {
        return api().patch("", object(settings));
    }

    long add(String list, Object... settings) {
        return api().post(list + "/", object(settings)).ok().required("id").asLong();
    }

    Reply changePart(String kind, long part, Object... settings) {
        return routes(table).patch(kind + "/" + part + "/", object(settings));
    }

    Reply deletePart(String kind, long part) {
        return routes(table).delete(kind + "/" + part + "/");
    }

    JsonNode fieldOptions() {
        return api().get("field-options/").ok().required("field_options");
    }

    Reply changeOptions(Field field, Object... options) {
        return api().patch("field-options/", object("field_options", Map.of(field.id(), object(options))));
    }

    Step undo() {
        return table.user().undo(object("table", table.id(), "view", id));
    }

    Step redo() {
        return table.user().redo(object("table", table.id(), "view", id));
    }
}
