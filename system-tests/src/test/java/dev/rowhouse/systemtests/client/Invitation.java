package dev.rowhouse.systemtests.client;

import static dev.rowhouse.systemtests.client.Json.object;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** An invitation to a workspace, as its inviter was shown it. */
public record Invitation(Workspace workspace, JsonNode json) {
    /** A new user, who has joined the workspace as a MEMBER. */
    public static User newMember(Workspace workspace, String name) {
        User user = User.signUp(Api.of(workspace.user().api().base()), name);
        send(workspace, user.email()).acceptAs(user).ok();
        return user;
    }

    /** More of the request is given as keys and values in turn. */
    public static Invitation send(Workspace workspace, String email, Object... more) {
        return new Invitation(workspace, request(workspace, email, more).ok());
    }

    public static Reply request(Workspace workspace, String email, Object... more) {
        Api api = workspace.user().api();
        Map<String, Object> body = object("email", email, "base_url", api.base().replace("/api/", "/invitation"));
        body.putAll(object(more));
        return api.post(listPath(workspace), body);
    }

    public static String listPath(Workspace workspace) {
        return "workspaces/invitations/workspace/" + workspace.id() + "/";
    }

    public long id() {
        return json.required("id").asLong();
    }

    public String path() {
        return "workspaces/invitations/" + id() + "/";
    }

    /** The last part of its link. */
    public String token() {
        String link = json.required("link").asText();
        return link.substring(link.lastIndexOf('/') + 1);
    }

    /** With the link's token, if the inviter was given the link. */
    public Reply acceptAs(User user) {
        return user.api().post(path() + "accept/", json.has("link") ? object("token", token()) : null);
    }

    public Reply rejectAs(User user) {
        return user.api().post(path() + "reject/", null);
    }
}
