package dev.rowhouse.systemtests.accounts;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountsTest extends SystemTest {
    private static final String NEW_PASSWORD = "another horse 43";

    private User ada;

    @BeforeEach
    void signUpAda() {
        ada = signUp("Ada");
    }

    @Test
    void anAddressSignsInHoweverItIsCapitalised() {
        User again = User.signIn(anonymous, ada.email().toUpperCase(Locale.ROOT), User.PASSWORD);

        assertThat(again.email()).isEqualTo(ada.email());
        again.api().get("workspaces/").ok();
    }

    @Test
    void aPasswordIsHashedAtTheCostThatIsSet() {
        assumeTrue(rowhouse.isThrowAway());

        assertThat(rowhouse.sql().column("select password_hash from permissions.account where email = ?", ada.email()))
                .singleElement()
                .asString()
                .startsWith("$2a$04$");
    }

    @Test
    void anAddressSignsUpOnlyOnce() {
        anonymous
                .post(
                        "user/",
                        object("name", "Ada", "email", ada.email().toUpperCase(Locale.ROOT), "password", User.PASSWORD))
                .fails(400, "ERROR_EMAIL_ALREADY_EXISTS");
    }

    @Test
    void signingUpNamesEveryBadMember() {
        anonymous
                .post("user/", object("email", "not an address", "password", "short"))
                .isInvalid("name", "email", "password");
    }

    @Test
    void aWrongPasswordAndAnUnknownAddressGetTheSameAnswer() {
        JsonNode wrong = signIn(ada.email(), "wrong password").fails(401, "ERROR_INVALID_CREDENTIALS");
        JsonNode unknown = signIn("no-" + ada.email(), User.PASSWORD).fails(401, "ERROR_INVALID_CREDENTIALS");

        assertThat(unknown).isEqualTo(wrong);
    }

    @Test
    void aTokenIsAcceptedAsBearerToo() {
        anonymous
                .withHeader("Authorization", "Bearer " + ada.accessToken())
                .get("workspaces/")
                .ok();
    }

    @Test
    void aRefreshTokenGivesANewAccessToken() {
        String accessToken =
                refresh(ada.refreshToken()).ok().get("access_token").asText();

        anonymous.withToken(accessToken).get("workspaces/").ok();
    }

    @Test
    void neitherTokenStandsInForTheOther() {
        anonymous.withToken(ada.refreshToken()).get("workspaces/").fails(401, "ERROR_INVALID_ACCESS_TOKEN");
        refresh(ada.accessToken()).fails(401, "ERROR_INVALID_REFRESH_TOKEN");
    }

    @Test
    void signingOutEndsOnlyThatSignIn() {
        User elsewhere = User.signIn(anonymous, ada.email(), User.PASSWORD);

        ada.api()
                .post("user/token-blacklist/", object("refresh_token", ada.refreshToken()))
                .noContent();

        refresh(ada.refreshToken()).fails(401, "ERROR_INVALID_REFRESH_TOKEN");
        refresh(elsewhere.refreshToken()).ok();
    }

    @Test
    void changingThePasswordTakesTheOldOneAndReplacesIt() {
        changePassword("not the old one").fails(400, "ERROR_INVALID_OLD_PASSWORD");
        changePassword(User.PASSWORD).noContent();

        signIn(ada.email(), User.PASSWORD).fails(401, "ERROR_INVALID_CREDENTIALS");
        User.signIn(anonymous, ada.email(), NEW_PASSWORD)
                .api()
                .get("workspaces/")
                .ok();
    }

    @Test
    void changingThePasswordEndsEveryRefreshToken() {
        User elsewhere = User.signIn(anonymous, ada.email(), User.PASSWORD);

        changePassword(User.PASSWORD).noContent();

        refresh(ada.refreshToken()).fails(401, "ERROR_INVALID_REFRESH_TOKEN");
        refresh(elsewhere.refreshToken()).fails(401, "ERROR_INVALID_REFRESH_TOKEN");
    }

    @Test
    void changingThePasswordShutsOutOtherSignInsAtOnce() {
        User elsewhere = User.signIn(anonymous, ada.email(), User.PASSWORD);
        Table table = elsewhere.createWorkspace("Work").createDatabase("Base").createTable("Things", "one");
        // Leaves a cached decision in rows-service.
        table.row(1);

        changePassword(User.PASSWORD).noContent();

        for (String path :
                List.of(table.rowsPath() + "1/", table.path(), table.workspace().trashPath(), "workspaces/")) {
            elsewhere.api().get(path).hasStatus(401);
        }
        table.as(ada).row(1);
    }

    @Test
    void tenFailedSignInsBarTheNextForThatAccountAlone() {
        User bo = signUp("Bo");
        for (int attempt = 1; attempt <= 10; attempt++) {
            signIn(ada.email(), "guess number " + attempt).fails(401, "ERROR_INVALID_CREDENTIALS");
        }

        signIn(ada.email(), User.PASSWORD).fails(429, "ERROR_TOO_MANY_FAILED_SIGN_INS");
        signIn(bo.email(), User.PASSWORD).ok();
    }

    private Reply signIn(String email, String password) {
        return anonymous.post("user/token-auth/", object("email", email, "password", password));
    }

    private Reply refresh(String token) {
        return anonymous.post("user/token-refresh/", object("refresh_token", token));
    }

    private Reply changePassword(String oldPassword) {
        return ada.api()
                .post("user/change-password/", object("old_password", oldPassword, "new_password", NEW_PASSWORD));
    }

    @Test
    void aRefreshTokenCanBeVerifiedUntilSignOut() {
        User ada = signUp("Ada");
        Object token = object("refresh_token", ada.refreshToken());

        assertThat(anonymous
                        .post("user/token-verify/", token)
                        .ok()
                        .at("/user/username")
                        .asText())
                .isEqualTo(ada.email());
        anonymous.post("user/token-blacklist/", token).noContent();
        anonymous.post("user/token-verify/", token).fails(401, "ERROR_INVALID_REFRESH_TOKEN");
    }
}
