package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.Map;

/** A new member of a workspace, whose roles its admin sets. */
record Teammate(Workspace workspace, User user, long id) {

    static Teammate join(Workspace workspace) {
        User user = Invitation.newMember(workspace, "Bo");
        long id = workspace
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
        return new Teammate(workspace, user, id);
    }

    Teammate withRole(String role, String scopeType, long scopeId) {
        Map<String, Object> body = object(
                "subject_type", "user", "subject_id", id, "scope_type", scopeType, "scope_id", scopeId, "role", role);
        Reply reply = workspace.user().inNewTab().api().send("PUT", workspace.path() + "roles/", body);
        assertThat(reply.status()).as("%s", reply).isLessThan(300);
        return this;
    }
}
