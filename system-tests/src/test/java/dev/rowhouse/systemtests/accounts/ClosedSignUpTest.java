package dev.rowhouse.systemtests.accounts;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.harness.Checkout;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Launcher;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A permissions-service with no setting about sign-up, as in a container, called as the gateway would call it. */
class ClosedSignUpTest extends SystemTest {
    private static final String CLOSED = "ERROR_DISABLED_SIGNUP";

    private static Replica service;
    private static Launcher operator;

    @BeforeAll
    static void start(Installation rowhouse, @TempDir Path scratch) throws Exception {
        service = Replica.of(
                rowhouse,
                "permissions-service",
                Map.of("ROWHOUSE_OPEN_SIGN_UP", "", "ROWHOUSE_FIRST_ACCOUNT_NEEDS_LINK", ""));
        operator = new Launcher(
                scratch.resolve("none"),
                Map.of(
                        "ROWHOUSE_PERMISSIONS_URL",
                        service.url(),
                        "ROWHOUSE_SECRET_KEY",
                        NewTenant.secretKey(rowhouse)));
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void theFirstAccountNeedsItsLinkAndClosesSignUp() throws Exception {
        String id = "t" + UUID.randomUUID().toString().replace("-", "");
        String printed = operator.run("admin", "create-tenant", id, "--domain", id + ".example")
                .orThrow()
                .strip();
        String token = printed.substring(printed.indexOf('#') + 1);
        Api tenant = apiOf(id);

        signUp(tenant, "eve@example.com").fails(400, CLOSED);
        signUp(tenant, "eve@example.com", "first_account_token", "guess").fails(400, CLOSED);
        signUp(apiOf(NewTenant.addTo(rowhouse).id()), "eve@example.com", "first_account_token", token)
                .fails(400, CLOSED);
        assertThat(printed).contains("http://" + id + ".example:" + rowhouse.port() + "/signup#");
        assertThat(operator.run("admin", "first-account-link", "--tenant", id).orThrow())
                .contains(token);
        assertThat(tenant.get("settings/").ok().get("first_account_needs_link").asBoolean())
                .isTrue();

        List<Reply> race = inParallel(4, turn -> signUp(tenant, turn + "@example.com", "first_account_token", token));

        assertThat(race).extracting(Reply::status).containsExactlyInAnyOrder(200, 400, 400, 400);
        assertThat(tenant.get("settings/").ok().get("allow_new_signups").asBoolean())
                .isFalse();
        assertThat(operator.run("admin", "first-account-link", "--tenant", id).status())
                .isEqualTo(1);

        String email = race.stream()
                .filter(reply -> reply.status() == 200)
                .findFirst()
                .orElseThrow()
                .ok()
                .at("/user/username")
                .asText();
        User first = User.signIn(tenant, email, User.PASSWORD);
        Workspace shop = first.createWorkspace("Shop");
        String forBo = Invitation.request(shop, "bo@example.com")
                .ok()
                .get("link")
                .asText()
                .replaceFirst(".*/", "");
        // Neither refusal tells that the address has an account.
        signUp(tenant, email, "workspace_invitation_token", "guess").fails(400, "BAD_TOKEN_SIGNATURE");
        signUp(tenant, email, "workspace_invitation_token", forBo).fails(400, "ERROR_GROUP_INVITATION_EMAIL_MISMATCH");
        signUp(tenant, "bo@example.com").fails(400, CLOSED);
        signUp(tenant, "bo@example.com", "workspace_invitation_token", forBo).ok();

        first.api().patch("settings/update/", object("allow_new_signups", true)).ok();
        signUp(tenant, "cy@example.com").ok();
    }

    @Test
    void upPrintsTheLinkWhereOthersCanReachTheServer() throws Exception {
        try (Installation own = Installation.throwAway(Map.of("ROWHOUSE_PUBLIC_URL", "https://rowhouse.example"))) {
            String printed = own.up().strip();
            String token = printed.substring(printed.indexOf('#') + 1);
            Api api = Api.of(own.url()).at("/api/");

            assertThat(own.logFile("supervisor")).content().contains("https://rowhouse.example/signup#" + token);
            signUp(api, "eve@example.com").fails(400, CLOSED);
            signUp(api, "ada@example.com", "first_account_token", token).ok();
            assertThat(own.up()).doesNotContain(token);
        }
    }

    @Test
    void aTenantOfTheFirstReleaseIsClosed() {
        NewTenant old = NewTenant.addTo(rowhouse);
        String backup = Checkout.ROOT
                .resolve("system-tests/src/test/resources/released/0.1.0/backup.zip")
                .toString();
        rowhouse.launcher()
                .run("admin", "restore", backup, "--tenant", old.id())
                .orThrow();

        signUp(apiOf(old.id()), "eve@example.com").fails(400, CLOSED);
    }

    private Api apiOf(String tenant) {
        return Api.of(service.url())
                .at("/api/")
                .withHeader("X-Tenant", tenant)
                .withHeader("X-Rowhouse-Public-Url", rowhouse.url());
    }

    private static Reply signUp(Api tenant, String email, Object... more) {
        Map<String, Object> body = object("name", "Someone", "email", email, "password", User.PASSWORD);
        body.putAll(object(more));
        return tenant.post("user/", body);
    }
}
