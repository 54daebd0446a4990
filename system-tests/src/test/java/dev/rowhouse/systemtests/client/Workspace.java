package dev.rowhouse.systemtests.client;

import static dev.rowhouse.systemtests.client.Json.object;

import com.fasterxml.jackson.databind.JsonNode;

/** A workspace, as one user sees it. */
public record Workspace(User user, long id) {

    public String path() {
        return "workspaces/" + id + "/";
    }

    public String databasesPath() {
        return "applications/workspace/" + id + "/";
    }

    public String trashPath() {
        return "trash/workspace/" + id + "/";
    }

    public Database createDatabase(String name) {
        JsonNode created = user.api()
                .post(databasesPath(), object("name", name, "type", "database"))
                .ok();
        return new Database(this, created.required("id").asLong());
    }

    /** The first page of its trash entries, newest first. */
    public JsonNode trash() {
        return user.api().get(trashPath()).ok().required("results");
    }

    public void delete() {
        user.api().delete(path()).noContent();
    }
}
