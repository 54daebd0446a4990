package dev.rowhouse.systemtests.members;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InvitationsTest extends SystemTest {
    private static final String GONE = "ERROR_GROUP_INVITATION_DOES_NOT_EXIST";

    private Workspace shop;
    private Api ada;
    private User bo;

    @BeforeEach
    void meet() {
        shop = signUp("Ada").createWorkspace("Shop");
        ada = shop.user().api();
        bo = signUp("Bo");
    }

    @Test
    void anInvitationGivesAccessOnceItIsAccepted() {
        bo.createWorkspace("Own");
        Invitation invitation = Invitation.send(shop, bo.email().toUpperCase(Locale.ROOT), "message", "Come and help");

        JsonNode waiting = dashboard(bo).required(0);
        assertThat(Stream.of("invited_by", "workspace", "email", "message")
                        .map(key -> waiting.get(key).asText()))
                .containsExactly("Ada", "Shop", bo.email(), "Come and help");
        bo.api().get(shop.databasesPath()).fails(400, "ERROR_USER_NOT_IN_GROUP");

        JsonNode joined = invitation.acceptAs(bo).ok();
        assertThat(joined.get("permissions").asText()).isEqualTo("MEMBER");
        assertThat(joined.get("order").asInt()).isEqualTo(2);
        assertThat(texts(joined.get("users"), "name")).containsExactly("Ada", "Bo");
        bo.api().get(shop.databasesPath()).ok();
        assertThat(dashboard(bo)).isEmpty();
        invitation.acceptAs(bo).fails(404, GONE);
        Invitation.request(shop, bo.email()).fails(400, "ERROR_GROUP_USER_ALREADY_EXISTS");
    }

    @Test
    void anAddressHasOneInvitationWhoseLatestRoleCounts() {
        Invitation first = Invitation.send(shop, bo.email());
        assertThat(Invitation.send(shop, bo.email(), "message", "Again").id()).isEqualTo(first.id());
        ada.patch(first.path(), object("permissions", "ADMIN")).ok();

        assertThat(ada.get(first.path()).ok().get("message").asText()).isEqualTo("Again");
        assertThat(first.acceptAs(bo).ok().get("permissions").asText()).isEqualTo("ADMIN");
    }

    @Test
    void onlyTheInvitedAddressMayAnswer() {
        Invitation invitation = Invitation.send(shop, "someone-else@example.com");

        invitation.acceptAs(bo).fails(400, "ERROR_GROUP_INVITATION_EMAIL_MISMATCH");
        invitation.rejectAs(bo).fails(400, "ERROR_GROUP_INVITATION_EMAIL_MISMATCH");
        anonymous.post(invitation.path() + "accept/", null).hasStatus(401);
        bo.api().get(invitation.path()).fails(400, "ERROR_USER_NOT_IN_GROUP");
        bo.api().get(Invitation.listPath(shop)).fails(400, "ERROR_USER_NOT_IN_GROUP");
    }

    @Test
    void aRejectedOrWithdrawnInvitationIsGone() {
        Invitation rejected = Invitation.send(shop, bo.email());
        rejected.rejectAs(bo).noContent();
        rejected.acceptAs(bo).fails(404, GONE);

        Invitation withdrawn = Invitation.send(shop, bo.email());
        ada.delete(withdrawn.path()).noContent();
        withdrawn.acceptAs(bo).fails(404, GONE);
        byToken(withdrawn.token()).fails(404, GONE);
        assertThat(bo.api().get("workspaces/").ok()).isEmpty();
    }

    @Test
    void invitationsAreOutOfSightWhileTheirWorkspaceIsInTheTrash() {
        Invitation invitation = Invitation.send(shop, bo.email());
        shop.delete();
        assertThat(dashboard(bo)).isEmpty();
        invitation.acceptAs(bo).fails(404, GONE);

        shop.user().restore("workspace", shop.id()).noContent();
        invitation.acceptAs(bo).ok();
    }

    @Test
    void theLinkShowsTheInvitationAndIsGoodForNothingElse() {
        Invitation invitation = Invitation.send(shop, "no-account@example.com");
        JsonNode shown = byToken(invitation.token()).ok();

        assertThat(invitation.json().get("link").asText()).startsWith(rowhouse.url() + "/invitation/");
        assertThat(shown.get("workspace").asText()).isEqualTo("Shop");
        assertThat(shown.get("email_exists").asBoolean()).isFalse();
        assertThat(byToken(Invitation.send(shop, bo.email()).token())
                        .ok()
                        .get("email_exists")
                        .asBoolean())
                .isTrue();
        anonymous.withToken(invitation.token()).get("workspaces/").fails(401, "ERROR_INVALID_ACCESS_TOKEN");
        for (String bad : List.of("nonsense", "a.b.c", "a.b.c.d.e", invitation.token() + "AA", bo.accessToken())) {
            byToken(bad).fails(400, "BAD_TOKEN_SIGNATURE");
        }
    }

    @Test
    void theListIsSearchedAndSorted() {
        long cy = Invitation.send(shop, "cy@example.com").id();
        long di = Invitation.send(shop, "di@example.com").id();
        Api list = ada.at(Invitation.listPath(shop));

        assertThat(ids(list.get("").ok())).containsExactly(cy, di);
        assertThat(ids(list.withQuery("search", "DI@").get("").ok())).containsExactly(di);
        assertThat(ids(list.withQuery("sorts", "+message,-email").get("").ok())).containsExactly(di, cy);
        list.withQuery("sorts", "+shoe_size").get("").fails(400, "ERROR_INVALID_SORT_ATTRIBUTE");
    }

    @Test
    void badRequestsNameTheirCause() {
        ada.post(Invitation.listPath(shop), object()).isInvalid("email", "base_url");
        Invitation.request(shop, "not an address").isInvalid("email");
        Invitation.request(shop, bo.email(), "permissions", "OWNER").isInvalid("permissions");
        Invitation.request(shop, bo.email(), "permissions", 0).isInvalid("permissions");
        Invitation.request(shop, bo.email(), "message", "x".repeat(251)).isInvalid("message");
        for (String page : List.of("https://elsewhere.example/", "ftp://127.0.0.1/", "no url")) {
            Invitation.request(shop, bo.email(), "base_url", page).fails(400, "ERROR_HOSTNAME_IS_NOT_ALLOWED");
        }
        assertThat(ada.get(Invitation.listPath(shop)).ok()).isEmpty();
    }

    @Test
    void simultaneousAcceptsAdmitOnce() {
        Invitation invitation = Invitation.send(shop, bo.email());
        List<Integer> statuses = inParallel(4, thread -> invitation.acceptAs(bo).status());

        assertThat(statuses).containsExactlyInAnyOrder(200, 404, 404, 404);
    }

    @Test
    void joiningRaisesTheEpochAndIsPublished() {
        String epoch = "select epoch from permissions.access_epochs where workspace_id = ?";
        List<String> before = rowhouse.sql().column(epoch, shop.id());
        Invitation.send(shop, bo.email()).acceptAs(bo).ok();

        assertThat(rowhouse.sql().column(epoch, shop.id())).isNotEqualTo(before);
        assertThat(rowhouse.sql()
                        .column("select name from permissions.workspace_members where workspace_id = ?", shop.id()))
                .containsExactlyInAnyOrder("Ada", "Bo");
    }

    private Reply byToken(String token) {
        return anonymous.get("workspaces/invitations/token/" + token + "/");
    }

    private static JsonNode dashboard(User user) {
        return user.api().get("user/dashboard/").ok().required("workspace_invitations");
    }
}
