package dev.rowhouse.systemtests.client;

import static dev.rowhouse.systemtests.client.Json.object;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.UUID;

/**
 * Someone signed in, in one browser tab. Here and in {@link Workspace}, {@link Database} and {@link Table}, a method
 * asserts that its request succeeded; to test a refusal, send the request through {@link #api()}.
 */
public record User(Api api, String email, String accessToken, String refreshToken) {
    public static final String PASSWORD = "correct horse 42";

    public static User signUp(Api anonymous, String name) {
        String email = "user-" + UUID.randomUUID() + "@example.com";
        return of(
                anonymous,
                anonymous.post(
                        "user/", object("name", name, "email", email, "password", PASSWORD, "authenticate", true)));
    }

    public static User signIn(Api anonymous, String email, String password) {
        return of(anonymous, anonymous.post("user/token-auth/", object("email", email, "password", password)));
    }

    private static User of(Api anonymous, Reply reply) {
        JsonNode body = reply.ok();
        String accessToken = body.required("access_token").asText();
        String email = body.requiredAt("/user/username").asText();
        return new User(
                        anonymous.withToken(accessToken),
                        email,
                        accessToken,
                        body.required("refresh_token").asText())
                .inNewTab();
    }

    /** The same sign-in, with an undo history of its own. */
    public User inNewTab() {
        return with("ClientSessionId", UUID.randomUUID().toString());
    }

    /** The same tab, with all that it does from here being one step of undo. */
    public User inActionGroup() {
        return with("ClientUndoRedoActionGroupId", UUID.randomUUID().toString());
    }

    public Workspace createWorkspace(String name) {
        return new Workspace(
                this,
                api.post("workspaces/", object("name", name))
                        .ok()
                        .required("id")
                        .asLong());
    }

    public Step undo(Map<String, Object> scopes) {
        return Step.of(api.patch("user/undo/", object("scopes", scopes)));
    }

    public Step redo(Map<String, Object> scopes) {
        return Step.of(api.patch("user/redo/", object("scopes", scopes)));
    }

    /** Asks for something back from the trash. Rows need {@link Table#restore} instead. */
    public Reply restore(String type, long id) {
        return api.patch("trash/restore/", object("trash_item_type", type, "trash_item_id", id));
    }

    private User with(String header, String value) {
        return new User(api.withHeader(header, value), email, accessToken, refreshToken);
    }
}
