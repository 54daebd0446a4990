package dev.rowhouse.systemtests.tokens;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.StatementLog;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.roles.Access;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Alone
class ApiTokensTest extends SystemTest {
    private static final String ENDED = "ERROR_TOKEN_DOES_NOT_EXIST";
    private static final String OUT_OF_SCOPE = "ERROR_NO_PERMISSION_TO_TABLE";

    private Table table;
    private TestToken token;

    /** Leaves the exchange cached in the gateway, and the grant in rows-service. */
    @BeforeEach
    void warmUp() {
        table = newTable("one");
        token = TestToken.create(table.workspace());
        read(token).ok();
    }

    @Test
    void rotatingEndsTheOldKeyAtOnce() {
        TestToken rotated = token.change("rotate_key", true);

        read(token).fails(401, ENDED);
        token.api().get("database/tokens/check/").fails(401, ENDED);
        read(rotated).ok();
    }

    @Test
    void deletingEndsTheKeyAtOnce() {
        table.user().api().delete(token.path()).noContent();

        read(token).fails(401, ENDED);
        table.user().api().get(token.path()).fails(404, ENDED);
    }

    @Test
    void narrowingHoldsAtOnce() {
        Table other = table.database().createTable("Other", "two");

        token.change("permissions", TestToken.reading(List.of(List.of("table", other.id()))));

        read(token).fails(401, OUT_OF_SCOPE);
        token.api().get(other.rowsPath()).ok();
        token.api().post(other.rowsPath(), object()).fails(401, OUT_OF_SCOPE);
        assertThat(ids(token.api().get("database/tables/all-tables/").ok())).containsExactly(other.id());
    }

    @Test
    void anUpsertNeedsBothItsRights() {
        Object upsert =
                object("match", List.of("Name"), "items", List.of(object("Name", "one"), object("Name", "two")));
        Api rows = token.api().at(table.rowsPath()).withQuery("user_field_names", true);

        for (boolean create : List.of(true, false)) {
            token.change("permissions", object("create", create, "read", true, "update", !create, "delete", false));
            rows.post("upsert/", upsert).fails(401, OUT_OF_SCOPE);
        }
        token.change("permissions", object("create", true, "read", true, "update", true, "delete", false));
        rows.post("upsert/", upsert).ok();
    }

    @Test
    void anExpiredTokenIsRefusedUntilItIsExtended() {
        token.change("expires_on", "2020-01-01T00:00:00+02:00");
        read(token).fails(401, ENDED);

        assertThat(token.change("name", "Renamed").json().get("expires_on").asText())
                .isEqualTo("2019-12-31T22:00:00Z");

        token.change("expires_on", null);
        read(token).ok();
    }

    @Test
    void aWarmTokenEndsWhenItsTimeComes() {
        Instant soon = Instant.now().plusMillis(700);
        TestToken shortLived = TestToken.create(table.database().workspace(), "expires_on", soon.toString());
        token.change("expires_on", soon.toString());

        await().atMost(Duration.ofSeconds(10))
                .until(() -> read(shortLived).status() == 401 & read(token).status() == 401);

        assertThat(Instant.now()).isAfter(soon);
        read(token).fails(401, ENDED);
    }

    @Test
    void aTokenIsNeverStrongerThanItsOwner() {
        User bo = Invitation.newMember(table.workspace(), "Bo");
        TestToken bos = TestToken.create(table.as(bo).workspace());
        bos.api().post(table.rowsPath(), object()).ok();

        assign(bo, "VIEWER");
        read(bos).ok();
        bos.api().post(table.rowsPath(), object()).hasStatus(401);

        assign(bo, "NO_ACCESS");
        read(bos).hasStatus(401);
        assertThat(bos.api().get("database/tables/all-tables/").ok()).isEmpty();
        bos.request("permissions", TestToken.reading(List.of(List.of("table", table.id()))))
                .isInvalid("permissions");
    }

    @Test
    void aTokenReachesOnlyRowsAndWhatDescribesThem() {
        token.api().get(table.fieldsPath()).ok();
        for (String path : List.of(
                table.path(), table.rowsPath() + "1/history/", "workspaces/", "database/tokens/", "admin/users/")) {
            token.api().get(path).fails(401, "ERROR_NOT_AUTHENTICATED");
        }
        token.api()
                .post(table.fieldsPath(), object("name", "New", "type", "text"))
                .hasStatus(401);
        table.user().api().get("database/tables/all-tables/").hasStatus(401);
    }

    @Test
    void aTokenOutlivesItsOwnersPassword() {
        table.user()
                .api()
                .post(
                        "user/change-password/",
                        object("old_password", User.PASSWORD, "new_password", "another horse 43"))
                .noContent();

        read(token).ok();
    }

    @Test
    void aScopeInTheTrashDoesNotKeepATokenFromBeingEdited() {
        Object scopes = TestToken.reading(List.of(List.of("table", table.id())));
        token.change("permissions", scopes);
        table.delete();

        assertThat(token.change("name", "Renamed", "permissions", scopes)
                        .json()
                        .get("name")
                        .asText())
                .isEqualTo("Renamed");
    }

    @Test
    void badSettingsNameTheirCauseAndChangeNothing() {
        token.request("name", "Other", "expires_on", "tomorrow").isInvalid("expires_on");
        token.request("rotate_key", true, "expires_on", "+999999999-01-01T00:00:00Z")
                .isInvalid("expires_on");
        token.request("permissions", TestToken.reading(List.of(List.of("table", "1"))))
                .isInvalid("permissions");
        token.request("permissions", List.of(1, 2, 3, 4)).isInvalid("permissions");
        token.request("name", " ").isInvalid("name");

        assertThat(table.user().api().get(token.path()).ok()).isEqualTo(token.json());
    }

    @Test
    void postgresHoldsNoKey() {
        assertThat(
                        rowhouse.sql()
                                .column(
                                        "select t::text from permissions.api_token t union all select e::text from platform.event e where type like 'token%'"))
                .isNotEmpty()
                .noneMatch(stored -> stored.contains(token.key()));
    }

    @Test
    void aKeyEncryptedUnderAnotherSecretWorksButIsNotShown() {
        rowhouse.sql()
                .execute(
                        "update permissions.api_token set encrypted_key = reverse(encrypted_key) where id = ?",
                        token.json().get("id").asLong());

        assertThat(texts(table.user().api().get("database/tokens/").ok(), "key"))
                .containsOnlyNulls();
        token.api().get("database/tokens/check/").ok();
        read(token.change("rotate_key", true)).ok();
    }

    @Test
    void aWarmReadIsOneStatementAndNoCall() {
        try (StatementLog log = new StatementLog(rowhouse)) {
            await().pollInSameThread().untilAsserted(() -> {
                assertThat(log.sentBy("rows-service", () -> read(token).ok())).hasSize(1);
                assertThat(log.sentBy("permissions-service", () -> read(token).ok()))
                        .isEmpty();
                assertThat(log.sentBy("gateway", () -> read(token).ok())).isEmpty();
            });
        }
    }

    private Reply read(TestToken by) {
        return by.api().get(table.rowsPath() + "1/");
    }

    private void assign(User user, String role) {
        new Access(table.workspace()).assign(user, Access.at(table), role);
    }
}
