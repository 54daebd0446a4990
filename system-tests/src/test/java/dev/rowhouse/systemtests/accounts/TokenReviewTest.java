package dev.rowhouse.systemtests.accounts;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TokenReviewTest extends SystemTest {
    private static final String REVIEW = "user/tokens-to-review/";
    private static final String NEW_PASSWORD = "another horse 43";

    @Test
    void afterAResetEachTokenIsListedUntilItIsKeptOrRevoked() {
        Table table = newTable("bolt");
        TestToken own = TestToken.create(table.workspace(), "name", "Own");
        TestToken planted = TestToken.create(table.workspace(), "name", "Planted");
        Workspace trashed = table.user().createWorkspace("Trashed");
        TestToken hidden = TestToken.create(trashed, "name", "Hidden");
        trashed.delete();
        planted.api().get(table.rowsPath()).ok();
        assertThat(table.user().api().get(REVIEW).ok()).isEmpty();
        User staff = Staff.appoint(rowhouse, signUp("Root"));

        Staff.change(staff, table.user(), "password", NEW_PASSWORD).ok();

        Api ada = User.signIn(anonymous, table.user().email(), NEW_PASSWORD).api();
        staff.api()
                .post(REVIEW, object("revoke", idsOf(own), "keep", idsOf(planted)))
                .noContent();
        planted.api().post(REVIEW, object("keep", idsOf(planted))).hasStatus(401);
        assertThat(texts(ada.get(REVIEW).ok(), "name")).containsExactly("Own", "Planted", "Hidden");

        ada.post(REVIEW, object("revoke", idsOf(planted, hidden), "keep", idsOf(own)))
                .noContent();

        assertThat(ada.get(REVIEW).ok()).isEmpty();
        own.api().get(table.rowsPath()).ok();
        planted.api().get(table.rowsPath()).fails(401, "ERROR_TOKEN_DOES_NOT_EXIST");
    }

    private static List<Long> idsOf(TestToken... tokens) {
        return Arrays.stream(tokens)
                .map(token -> token.json().get("id").asLong())
                .toList();
    }
}
