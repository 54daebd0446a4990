package dev.rowhouse.systemtests.tokens;

import static dev.rowhouse.systemtests.client.Json.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.Map;

/** An API token, as its owner was last shown it. */
public record TestToken(User owner, JsonNode json) {
    private static final String PATH = "database/tokens/";

    /** More of the request is given as keys and values in turn. */
    public static TestToken create(Workspace workspace, Object... more) {
        Map<String, Object> body = object("name", "Script", "workspace", workspace.id());
        body.putAll(object(more));
        return new TestToken(
                workspace.user(), workspace.user().api().post(PATH, body).ok());
    }

    /** Permissions to read, and nothing else. */
    public static Map<String, Object> reading(Object where) {
        return object("create", false, "read", where, "update", false, "delete", false);
    }

    public String path() {
        return PATH + json.required("id") + "/";
    }

    public String key() {
        return json.required("key").asText();
    }

    public Api api() {
        return at(Api.of(owner.api().base()));
    }

    public Api at(Api gateway) {
        return gateway.withHeader("Authorization", "Token " + key());
    }

    public Reply request(Object... change) {
        return owner.api().patch(path(), object(change));
    }

    public TestToken change(Object... change) {
        return new TestToken(owner, request(change).ok());
    }
}
