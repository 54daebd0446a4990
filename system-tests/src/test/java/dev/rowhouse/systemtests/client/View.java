package dev.rowhouse.systemtests.client;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** A view, as one user sees it in one tab. Settings are keys and values in turn. */
public record View(Table table, String type, long id, String slug) {
    public static final String ROUTES = "database/views/";
    private static final String PARTS = "filters,sortings,group_bys,decorations";

    public static View create(Table table, String type, Object... settings) {
        Map<String, Object> body = object("name", "Mine", "type", type);
        body.putAll(object(settings));
        return of(table, routes(table).post("table/" + table.id() + "/", body).ok());
    }

    public static View of(Table table, JsonNode json) {
        return new View(
                table,
                json.required("type").asText(),
                json.required("id").asLong(),
                json.path("slug").asText());
    }

    public static View firstOf(Table table) {
        return of(table, listOf(table).required(0));
    }

    public static JsonNode listOf(Table table) {
        return routes(table).get("table/" + table.id() + "/").ok();
    }

    public static JsonNode listWithParts(Table table) {
        return routes(table)
                .withQuery("include", PARTS)
                .get("table/" + table.id() + "/")
                .ok();
    }

    public static Api routes(Table table) {
        return table.user().api().at(ROUTES);
    }

    public View as(User user) {
        return new View(table.as(user), type, id, slug);
    }

    public View inNewTab() {
        return as(table.user().inNewTab());
    }

    /** Its own routes: {@code api().get("filters/")}. */
    public Api api() {
        return routes(table).at(id + "/");
    }

    /** With all its parts. */
    public JsonNode read() {
        return api().withQuery("include", PARTS).get("").ok();
    }

    public String name() {
        return read().required("name").asText();
    }

    public Reply change(Object... settings) {
        return api().patch("", object(settings));
    }

    public View share() {
        change("public", true).ok();
        return this;
    }

    /** Adds a part at one of its lists, and gives the part's id. */
    public long add(String list, Object... settings) {
        return api().post(list + "/", object(settings)).ok().required("id").asLong();
    }

    public long addFilter(Field field, String filter, String value) {
        return add("filters", "field", field.id(), "type", filter, "value", value);
    }

    public View filter(Field field, String filter, String value) {
        addFilter(field, filter, value);
        return this;
    }

    public View sort(Field field, String order) {
        add("sortings", "field", field.id(), "order", order);
        return this;
    }

    public View groupBy(Field field) {
        add("group_bys", "field", field.id());
        return this;
    }

    public Reply changePart(String kind, long part, Object... settings) {
        return routes(table).patch(kind + "/" + part + "/", object(settings));
    }

    public Reply deletePart(String kind, long part) {
        return routes(table).delete(kind + "/" + part + "/");
    }

    public JsonNode fieldOptions() {
        return api().get("field-options/").ok().required("field_options");
    }

    public JsonNode optionsOf(Field field) {
        return fieldOptions().required(Long.toString(field.id()));
    }

    public Reply changeOptions(Field field, Object... options) {
        return api().patch("field-options/", object("field_options", Map.of(field.id(), object(options))));
    }

    public View set(Field field, Object... options) {
        changeOptions(field, options).ok();
        return this;
    }

    public View aggregate(Field field, String aggregation) {
        return set(field, "aggregation_type", aggregation, "aggregation_raw_type", aggregation);
    }

    public String rowsPath() {
        return ROUTES + type + "/" + id + "/";
    }

    public Api rows() {
        return rowsFor(table.user());
    }

    public Api rowsFor(User user) {
        return user.api().at(rowsPath());
    }

    /** The names of its rows, through the table's own listing. */
    public List<String> names() {
        return texts(table.rowsApi().withQuery("view_id", id).get("").ok().required("results"), "Name");
    }

    public Step undo() {
        return table.user().undo(object("table", table.id(), "view", id));
    }

    public Step redo() {
        return table.user().redo(object("table", table.id(), "view", id));
    }
}
