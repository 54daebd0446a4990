package dev.rowhouse.systemtests.accounts;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Alone
class StaffTest extends SystemTest {
    private User staff;
    private User bo;

    @BeforeEach
    void meet() {
        staff = Staff.appoint(rowhouse, signUp("Ada"));
        bo = signUp("Bo");
    }

    @Test
    void othersManageNeitherSettingsNorAccounts() {
        bo.api().get("admin/users/").hasStatus(401);
        bo.api().patch("admin/users/1/", object("is_staff", true)).hasStatus(401);
        bo.api().patch("settings/update/", object("allow_new_signups", false)).hasStatus(401);
        anonymous.patch("settings/update/", object("allow_new_signups", false)).fails(401, "ERROR_NOT_AUTHENTICATED");
    }

    @Test
    void staffHaveNoWayIntoAWorkspace() {
        staff.api().get(bo.createWorkspace("Private").databasesPath()).fails(400, "ERROR_USER_NOT_IN_GROUP");
    }

    @Test
    void accountsAreSearchedSortedAndPaged() {
        bo.createWorkspace("Shop");
        Api list = staff.api().at("admin/users/");

        JsonNode found = list.withQuery("search", bo.email().toUpperCase(Locale.ROOT))
                .get("")
                .ok();
        JsonNode newest =
                list.withQuery("sorts", "-id").withQuery("size", 1).get("").ok();

        assertThat(found.get("count").asInt()).isEqualTo(1);
        assertThat(found.at("/results/0/workspaces/0/name").asText()).isEqualTo("Shop");
        assertThat(found.at("/results/0/last_login").isTextual()).isTrue();
        assertThat(found.at("/results/0/is_active").asBoolean()).isTrue();
        assertThat(texts(newest.get("results"), "username")).containsExactly(bo.email());
        assertThat(newest.get("next").asText()).contains("page=2");
        list.withQuery("sorts", "password_hash").get("").fails(400, "ERROR_INVALID_SORT_ATTRIBUTE");
    }

    @Test
    void deactivatingShutsAnAccountAndItsTokensOutAtOnce() {
        Table table = bo.createWorkspace("Work").createDatabase("Base").createTable("Things", "one");
        Api token = TestToken.create(table.workspace()).api();
        table.row(1);
        token.get(table.rowsPath()).ok();

        Staff.change(staff, bo, "is_active", false).ok();

        bo.api().get(table.rowsPath() + "1/").fails(401, "ERROR_INVALID_ACCESS_TOKEN");
        token.get(table.rowsPath()).fails(401, "ERROR_TOKEN_DOES_NOT_EXIST");
        anonymous
                .post("user/token-refresh/", object("refresh_token", bo.refreshToken()))
                .hasStatus(401);
        anonymous
                .post("user/token-auth/", object("email", bo.email(), "password", User.PASSWORD))
                .fails(401, "ERROR_DEACTIVATED_USER");

        Staff.change(staff, bo, "is_active", true).ok();

        table.as(User.signIn(anonymous, bo.email(), User.PASSWORD)).row(1);
        token.get(table.rowsPath()).ok();
        bo.api().get("workspaces/").hasStatus(401);
    }

    @Test
    void staffSetAPassword() {
        Staff.change(staff, bo, "password", "another horse 43").ok();

        bo.api().get("workspaces/").hasStatus(401);
        User.signIn(anonymous, bo.email(), "another horse 43");
    }

    @Test
    void staffCannotRemoveThemselves() {
        Staff.change(staff, staff, "is_active", false).fails(400, "USER_ADMIN_CANNOT_DEACTIVATE_SELF");
        Staff.change(staff, staff, "is_staff", false).fails(400, "USER_ADMIN_CANNOT_DEACTIVATE_SELF");
        staff.api().patch("admin/users/999999999/", object("is_active", false)).fails(400, "USER_ADMIN_UNKNOWN_USER");
    }

    @Test
    void ofTwoWhoRemoveEachOtherAtOnceOneRemains() {
        String boPath =
                "admin/users/" + Staff.change(staff, bo, "is_staff", true).ok().get("id") + "/";
        String adaPath = "admin/users/" + Staff.change(bo, staff).ok().get("id") + "/";

        List<Integer> statuses = inParallel(
                2,
                turn -> (turn == 0 ? staff : bo)
                        .api()
                        .patch(turn == 0 ? boPath : adaPath, object("is_staff", false))
                        .status());

        assertThat(statuses).containsExactlyInAnyOrder(200, 401);
    }

    @Test
    void withoutMailAResetNamesTheCommand() {
        JsonNode refusal = anonymous
                .post(
                        "user/send-reset-password-email/",
                        object("email", bo.email(), "base_url", rowhouse.url() + "/reset-password"))
                .fails(400, "ERROR_DISABLED_RESET_PASSWORD");

        assertThat(refusal.get("detail").asText()).contains("admin reset-password");
    }
}
