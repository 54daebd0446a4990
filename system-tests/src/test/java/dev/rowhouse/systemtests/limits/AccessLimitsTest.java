package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class AccessLimitsTest extends LimitTest {
    private static final Refusal EXCEEDED = new Refusal(400, "ERROR_LIMIT_EXCEEDED");

    @Test
    void accounts() {
        signUpWith(text(7)).isInvalid("password");
        signUpWith(text(8)).ok();
        endsAt(256, INVALID, length -> signUpWith(text(length)));

        String start = UUID.randomUUID() + "@" + (text(60) + ".").repeat(3);
        endsAt(254, INVALID, length -> signUpAs(start + text(length - start.length()), User.PASSWORD));

        IntFunction<Reply> rename = length -> api.patch("user/account/", object("first_name", text(length)));
        rename.apply(1).isInvalid("first_name");
        rename.apply(2).ok();
        endsAt(150, INVALID, rename);
    }

    /** That a token is refused once it has expired is for permissions-service's {@code TokensTest} to show. */
    @Test
    void theLivesOfTokens() throws IOException {
        assertThat(lifeOf(table.user().accessToken())).isEqualTo(Duration.ofMinutes(10));
        assertThat(lifeOf(table.user().refreshToken())).isEqualTo(Duration.ofDays(7));
    }

    @Test
    void invitations() {
        Workspace workspace = table.workspace();
        endsAt(250, INVALID, length -> Invitation.request(workspace, "bo@example.com", "message", text(length)));

        fill(
                "invitation (workspace_id, invited_by_id, email, role, message, created_on) select %d, %d, n || '@example.com', 'MEMBER', '', now()"
                        .formatted(workspace.id(), Access.idOf(table.user())),
                1_000 - 2);
        takes(1, EXCEEDED, () -> Invitation.request(workspace, UUID.randomUUID() + "@example.com"));
    }

    @Test
    void teamsRolesAndChecks() {
        Workspace workspace = table.workspace();
        fill("team (workspace_id, name) select %d, n".formatted(workspace.id()), 1_000 - 1);
        takes(1, EXCEEDED, () -> api.post(workspace.path() + "teams/", object("name", UUID.randomUUID())));

        Access access = new Access(workspace);
        var teams = ids(api.get(workspace.path() + "teams/").ok()).iterator();
        fill(
                "role_assignment (workspace_id, team_id, database_id, table_id, field_id, role, dormant) select %d, %d, -n, 0, 0, 'VIEWER', false"
                        .formatted(workspace.id(), teams.next()),
                20_000 - 1);
        takes(1, EXCEEDED, () -> access.request(new Access.Subject("team", teams.next()), Access.at(table), "VIEWER"));

        endsAt(
                1_000,
                INVALID,
                size -> access.check(table.user(), nCopies(size, object("operation", "workspace.read"))));
    }

    @Test
    void apiTokens() {
        TestToken token = TestToken.create(table.workspace());
        endsAt(100, INVALID, length -> token.request("name", text(length)));
        endsAt(
                1_000,
                INVALID,
                count -> token.request("permissions", TestToken.reading(nCopies(count, List.of("table", table.id())))));
        takes(
                200 - 1,
                EXCEEDED,
                () -> api.post(
                        "database/tokens/",
                        object("name", "Script", "workspace", table.workspace().id())));
    }

    @Test
    void webhooks() {
        endsAt(2_000, INVALID, length -> addWebhook("url", "http://127.0.0.1/" + text(length - 17)));
        endsAt(4_096, INVALID, length -> addWebhook("headers", object("X-Key", text(length))));
        endsAt(
                50,
                INVALID,
                count -> addWebhook(
                        "headers",
                        object(numbered(2 * count, number -> "X-" + number).toArray())));
        takes(20 - 3, new Refusal(400, "ERROR_TABLE_WEBHOOK_MAX_LIMIT_EXCEEDED"), this::addWebhook);
    }

    private Reply signUpWith(String password) {
        return signUpAs(UUID.randomUUID() + "@example.com", password);
    }

    private Reply signUpAs(String email, String password) {
        return anonymous.post("user/", object("name", "Bo", "email", email, "password", password));
    }

    private static Duration lifeOf(String jwt) throws IOException {
        JsonNode claims = new ObjectMapper().readTree(Base64.getUrlDecoder().decode(jwt.split("\\.", -1)[1]));
        return Duration.ofSeconds(
                claims.required("exp").asLong() - claims.required("iat").asLong());
    }

    /** In SQL, since so many requests would take minutes. */
    private void fill(String insert, int rows) {
        rowhouse.sql().execute("insert into permissions." + insert + " from generate_series(1, " + rows + ") n");
    }

    /** It listens for no event, so it is never called. */
    private Reply addWebhook(Object... settings) {
        Map<String, Object> body = object("name", "Hook", "url", "http://127.0.0.1/", "include_all_events", false);
        body.putAll(object(settings));
        return api.post("database/webhooks/table/" + table.id() + "/", body);
    }
}
