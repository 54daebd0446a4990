package dev.rowhouse.systemtests.hiding;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.List;
import java.util.Map;

/** A member of a workspace, whose access its admin sets. */
record Colleague(Workspace workspace, User user, long id) {
    static Colleague join(Workspace workspace, String name, String role) {
        User user = Invitation.newMember(workspace, name);
        Colleague colleague = new Colleague(workspace, user, idOf(workspace, user));
        colleague.assign("workspace", workspace.id(), role);
        return colleague;
    }

    static long idOf(Workspace workspace, User user) {
        return workspace
                .user()
                .api()
                .get("workspaces/users/workspace/" + workspace.id() + "/")
                .ok()
                .valueStream()
                .filter(member -> member.required("email").asText().equals(user.email()))
                .findFirst()
                .orElseThrow()
                .required("user_id")
                .asLong();
    }

    /** A null field removes the rule. */
    static void setRowRule(Table table, Field field) {
        table.user()
                .api()
                .send("PUT", table.path() + "row-rule/", object("field_id", field == null ? null : field.id()))
                .ok();
    }

    Table sees(Table table) {
        return table.as(user);
    }

    /** A collaborators cell that names them. */
    List<Map<String, Object>> named() {
        return List.of(object("id", id));
    }

    void setRole(Field field, String role) {
        assign("field", field.id(), role);
    }

    void setRole(Table table, String role) {
        assign("table", table.id(), role);
    }

    /** The routes of a table's rows, with a new API token of theirs. */
    Api rowsWithToken(Table table) {
        String key = user.api()
                .post("database/tokens/", object("name", "Script", "workspace", workspace.id()))
                .ok()
                .required("key")
                .asText();
        return table.rowsApi().withHeader("Authorization", "Token " + key);
    }

    private void assign(String scope, long scopeId, String role) {
        Reply reply = workspace
                .user()
                .api()
                .send(
                        "PUT",
                        workspace.path() + "roles/",
                        object(
                                "subject_type",
                                "user",
                                "subject_id",
                                id,
                                "scope_type",
                                scope,
                                "scope_id",
                                scopeId,
                                "role",
                                role));
        assertThat(reply.status()).as("%s", reply).isLessThan(300);
    }
}
