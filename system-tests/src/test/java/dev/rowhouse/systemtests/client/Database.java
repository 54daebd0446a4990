package dev.rowhouse.systemtests.client;

import static dev.rowhouse.systemtests.client.Json.object;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** A database, which the API calls an application, as one user sees it. */
public record Database(Workspace workspace, long id) {

    public User user() {
        return workspace.user();
    }

    public String path() {
        return "applications/" + id + "/";
    }

    public String tablesPath() {
        return "database/tables/database/" + id + "/";
    }

    /** A table with the one field Name, and a row for each name. */
    public Table createTable(String name, String... rowNames) {
        return createTable(
                name,
                Stream.concat(Stream.of("Name"), Stream.of(rowNames))
                        .map(List::of)
                        .toList());
    }

    /** A table of text fields. The first line names them. */
    public Table createTable(String name, List<List<String>> lines) {
        JsonNode created = user().api()
                .post(tablesPath(), object("name", name, "data", lines, "first_row_header", true))
                .ok();
        return new Table(this, created.required("id").asLong());
    }

    public void delete() {
        user().api().delete(path()).noContent();
    }
}
