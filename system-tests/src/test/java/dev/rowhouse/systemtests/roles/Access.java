package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A workspace's access settings, as one user changes them. */
public record Access(Workspace workspace) {
    /** A user or a team. */
    public record Subject(String type, long id) {}

    /** A workspace, database, table or field. */
    public record Place(String type, long id) {}

    public static Subject subject(User user) {
        return new Subject("user", idOf(user));
    }

    public static long idOf(User user) {
        String claims =
                new String(Base64.getUrlDecoder().decode(user.accessToken().split("\\.", -1)[1]), UTF_8);
        return Long.parseLong(claims.replaceFirst(".*\"user_id\":\"?(\\d+).*", "$1"));
    }

    public static Place at(Workspace workspace) {
        return new Place("workspace", workspace.id());
    }

    public static Place at(Database database) {
        return new Place("application", database.id());
    }

    public static Place at(Table table) {
        return new Place("table", table.id());
    }

    public static Place at(Field field) {
        return new Place("field", field.id());
    }

    public Access as(User other) {
        return new Access(new Workspace(other, workspace.id()));
    }

    public User newMember(String name) {
        return Invitation.newMember(workspace, name);
    }

    /** A new member with a role on the whole workspace. */
    public User newMember(String name, String role) {
        User member = newMember(name);
        assign(member, at(workspace), role);
        return member;
    }

    public Subject newTeam(String name, User... members) {
        long id = api().post(workspace.path() + "teams/", object("name", name))
                .ok()
                .required("id")
                .asLong();
        for (User member : members) {
            api().send("PUT", "teams/" + id + "/members/" + idOf(member) + "/", null)
                    .noContent();
        }
        return new Subject("team", id);
    }

    public String membershipPath(User user) {
        return api().get("workspaces/users/workspace/" + workspace.id() + "/")
                .ok()
                .valueStream()
                .filter(member -> member.required("user_id").asLong() == idOf(user))
                .map(member -> "workspaces/users/" + member.required("id") + "/")
                .findFirst()
                .orElseThrow();
    }

    public void assign(User user, Place place, String role) {
        assign(subject(user), place, role);
    }

    public void assign(Subject subject, Place place, String role) {
        request(subject, place, role).ok();
    }

    public Reply request(Subject subject, Place place, Object role) {
        return api().send(
                        "PUT",
                        workspace.path() + "roles/",
                        object(
                                "subject_type",
                                subject.type(),
                                "subject_id",
                                subject.id(),
                                "scope_type",
                                place.type(),
                                "scope_id",
                                place.id(),
                                "role",
                                role));
    }

    /** Each as in {@code user table VIEWER}. */
    public List<String> assignments() {
        return api().get(workspace.path() + "roles/")
                .ok()
                .valueStream()
                .map(each -> Stream.of("subject_type", "scope_type", "role")
                        .map(key -> each.required(key).asText())
                        .collect(joining(" ")))
                .toList();
    }

    public Reply rowRule(Table table, Field field) {
        return api().send("PUT", table.path() + "row-rule/", object("field_id", field == null ? null : field.id()));
    }

    public Reply check(User about, List<Map<String, Object>> checks) {
        return api().post(workspace.path() + "permissions/check/", object("checks", checks, "user_id", idOf(about)));
    }

    /** As in {@code role allows}. */
    public String verdict(User about, String operation, long contextId) {
        JsonNode answer = check(about, List.of(object("operation", operation, "context_id", contextId)))
                .ok()
                .required(0);
        return answer.required("decided_by").asText()
                + (answer.required("allowed").asBoolean() ? " allows" : " denies");
    }

    /** Waits for the job that a request started, and gives it. */
    public JsonNode finish(Reply started) {
        return Copies.Job.of(workspace.user(), started).finished();
    }

    private Api api() {
        return workspace.user().api();
    }
}
