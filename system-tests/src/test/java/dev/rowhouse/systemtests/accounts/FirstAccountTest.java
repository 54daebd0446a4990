package dev.rowhouse.systemtests.accounts;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On a tenant of its own, which starts with no account and whose sign-up can be closed. */
class FirstAccountTest extends SystemTest {
    private Api tenant;

    @Test
    void whereSignUpIsLeftOpenOneFirstAccountIsStaffAndCanCloseIt() throws Exception {
        tenant = anonymous.withHeader("X-Tenant", NewTenant.addTo(rowhouse).id());
        assertThat(tenant.get("settings/").ok().get("show_admin_signup_page").asBoolean())
                .isTrue();

        List<String> staff =
                inParallel(
                                3,
                                number -> signUp("first" + number + "@example.com", null)
                                        .ok()
                                        .get("user"))
                        .stream()
                        .filter(user -> user.get("is_staff").asBoolean())
                        .map(user -> user.get("username").asText())
                        .toList();
        assertThat(staff).hasSize(1);
        assertThat(tenant.get("settings/").ok().get("show_admin_signup_page").asBoolean())
                .isFalse();

        User first = User.signIn(tenant, staff.get(0), User.PASSWORD);
        Workspace shop = first.createWorkspace("Shop");
        String forBo = Invitation.send(shop, "bo@example.com").token();
        String forCy = Invitation.send(shop, "cy@example.com").token();
        first.api()
                .patch("settings/update/", object("allow_new_signups", false))
                .ok();

        signUp("bo@example.com", null).fails(400, "ERROR_DISABLED_SIGNUP");
        signUp("bo@example.com", "nonsense").fails(400, "BAD_TOKEN_SIGNATURE");
        signUp("eve@example.com", forBo).fails(400, "ERROR_GROUP_INVITATION_EMAIL_MISMATCH");
        signUp("bo@example.com", forBo).ok();
        assertThat(texts(
                        User.signIn(tenant, "bo@example.com", User.PASSWORD)
                                .api()
                                .get("workspaces/")
                                .ok(),
                        "name"))
                .containsExactly("Shop");

        first.api()
                .patch("settings/update/", object("allow_signups_via_workspace_invitations", false))
                .ok();
        signUp("cy@example.com", forCy).fails(400, "ERROR_DISABLED_SIGNUP");
        assertThat(first.api().get("admin/users/").ok().get("count").asInt()).isEqualTo(4);
        assertThat(anonymous.get("settings/").ok().get("allow_new_signups").asBoolean())
                .isTrue();
    }

    private Reply signUp(String email, String invitationToken) {
        return tenant.post(
                "user/",
                object(
                        "name",
                        "Someone",
                        "email",
                        email,
                        "password",
                        User.PASSWORD,
                        "workspace_invitation_token",
                        invitationToken));
    }
}
