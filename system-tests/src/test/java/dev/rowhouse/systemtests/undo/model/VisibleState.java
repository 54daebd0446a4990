package dev.rowhouse.systemtests.undo.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that a workspace's admin can see of it, as the API's replies by their paths. */
record VisibleState(long workspaceId, Map<String, JsonNode> replies) {

    static VisibleState read(Tab api, long workspaceId) {
        VisibleState state = new VisibleState(workspaceId, new TreeMap<>());
        state.fetch(api, "workspaces/", state.databasesPath(), "workspaces/" + workspaceId + "/roles/");
        for (JsonNode table : state.tables()) {
            long id = idOf(table);
            state.fetch(
                    api,
                    "database/tables/" + id + "/",
                    fieldsPath(id),
                    constraintsPath(id),
                    rowsPath(id),
                    rowRulePath(id));
            state.fetchViews(api, id);
        }
        return state;
    }

    static long idOf(JsonNode thing) {
        return thing.required("id").asLong();
    }

    static String fieldsPath(long table) {
        return "database/fields/table/" + table + "/";
    }

    static String constraintsPath(long table) {
        return "database/tables/" + table + "/constraints/";
    }

    static String rowsPath(long table) {
        return "database/rows/table/" + table + "/";
    }

    static String rowRulePath(long table) {
        return "database/tables/" + table + "/row-rule/";
    }

    /** The same, with every table's rows read again. */
    VisibleState withRowsFrom(Tab api) {
        VisibleState state = new VisibleState(workspaceId, new TreeMap<>(replies));
        tables().forEach(table -> state.fetch(api, rowsPath(idOf(table))));
        return state;
    }

    /** The same, with one table's views read again. */
    VisibleState withViewsFrom(Tab api, long table) {
        VisibleState state = new VisibleState(workspaceId, new TreeMap<>(replies));
        views(table).forEach(view -> state.replies.remove(optionsPath(view)));
        state.fetchViews(api, table);
        return state;
    }

    /** Each reply that differs, in words. Empty if the states are equal. */
    List<String> differencesFrom(VisibleState expected) {
        return Stream.concat(replies.keySet().stream(), expected.replies.keySet().stream())
                .distinct()
                .flatMap(path -> differences(path, expected.replies.get(path), replies.get(path)))
                .toList();
    }

    String databasesPath() {
        return "applications/workspace/" + workspaceId + "/";
    }

    List<JsonNode> workspaces() {
        return items("workspaces/");
    }

    List<JsonNode> databases() {
        return items(databasesPath());
    }

    List<JsonNode> tables() {
        return databases().stream()
                .flatMap(database -> database.required("tables").valueStream())
                .toList();
    }

    List<JsonNode> fields(long table) {
        return items(fieldsPath(table));
    }

    List<JsonNode> rows(long table) {
        return replies.get(rowsPath(table)).required("results").valueStream().toList();
    }

    List<JsonNode> views(long table) {
        return items(viewsPath(table));
    }

    List<JsonNode> items(String path) {
        return replies.get(path).valueStream().toList();
    }

    private void fetchViews(Tab api, long table) {
        fetch(api, viewsPath(table));
        views(table).forEach(view -> fetch(api, optionsPath(view)));
    }

    private void fetch(Tab api, String... paths) {
        Stream.of(paths).forEach(path -> replies.put(path, api.get(path)));
    }

    private static Stream<String> differences(String place, JsonNode expected, JsonNode found) {
        if (Objects.equals(expected, found)) {
            return Stream.empty();
        }
        if (expected instanceof ObjectNode && found instanceof ObjectNode) {
            return Stream.concat(expected.propertyStream(), found.propertyStream())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .flatMap(key -> differences(place + " " + key, expected.get(key), found.get(key)));
        }
        if (expected instanceof ArrayNode && found instanceof ArrayNode && expected.size() == found.size()) {
            return IntStream.range(0, found.size())
                    .boxed()
                    .flatMap(index -> differences(place + " [" + index + "]", expected.get(index), found.get(index)));
        }
        return Stream.of(place + ": expected " + expected + " but found " + found);
    }

    private static String viewsPath(long table) {
        return "database/views/table/" + table + "/?include=filters,sortings,group_bys,decorations";
    }

    private static String optionsPath(JsonNode view) {
        return "database/views/" + idOf(view) + "/field-options/";
    }
}
