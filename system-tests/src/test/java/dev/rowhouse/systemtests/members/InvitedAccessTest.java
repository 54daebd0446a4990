package dev.rowhouse.systemtests.members;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What an invitation asks of whoever accepts it, and what they start with. */
class InvitedAccessTest extends SystemTest {
    private Table table;
    private Workspace shop;
    private Access access;
    private long temps;
    private User bo;

    @BeforeEach
    void hideAFieldFromATeam() {
        table = newTable("bolt");
        shop = table.workspace();
        access = new Access(shop);
        Access.Subject team = access.newTeam("Temps");
        access.assign(team, Access.at(table.addField("Cost", "text")), "NO_ACCESS");
        temps = team.id();
        bo = signUp("Bo");
    }

    @Test
    void anAddressThatIsNotVerifiedNeedsTheLink() {
        Invitation invitation = Invitation.send(shop, bo.email(), "permissions", "ADMIN");
        String another =
                Invitation.send(bo.createWorkspace("Own"), "cy@example.com").token();
        String accept = invitation.path() + "accept/";

        bo.api().post(accept, null).fails(401, "ERROR_EMAIL_VERIFICATION_REQUIRED");
        bo.api().post(accept, object("token", another)).fails(401, "ERROR_EMAIL_VERIFICATION_REQUIRED");
        bo.api().post(accept, object("token", "guess")).fails(400, "BAD_TOKEN_SIGNATURE");

        invitation.acceptAs(bo).ok();
    }

    @Test
    void aNewcomerStartsWithTheTeamsAndTheRole() {
        Invitation.send(shop, bo.email(), "role", "VIEWER", "team_ids", List.of(temps, temps));

        // Inviting again, as for a new link, lifts nothing.
        Invitation.send(shop, bo.email()).acceptAs(bo).ok();

        assertThat(texts(table.as(bo).fields(), "name")).containsExactly("Name");
        assertThat(access.assignments()).containsExactly("user workspace VIEWER", "team field NO_ACCESS");
        bo.api().post(table.rowsPath(), object()).isRefused();
    }

    @Test
    void soDoesOneWhoSignsUpByTheLink() {
        String email = UUID.randomUUID() + "@example.com";
        String token = Invitation.send(shop, email, "team_ids", List.of(temps)).token();

        anonymous
                .post(
                        "user/",
                        object(
                                "name",
                                "Cy",
                                "email",
                                email,
                                "password",
                                User.PASSWORD,
                                "workspace_invitation_token",
                                token))
                .ok();

        assertThat(texts(table.as(User.signIn(anonymous, email, User.PASSWORD)).fields(), "name"))
                .containsExactly("Name");
    }

    @Test
    void nobodyJoinsWithoutATeamThatWasDeletedUntilAnAdminDecides() {
        Api ada = shop.user().api();
        Invitation invitation = Invitation.send(shop, bo.email(), "role", "EDITOR", "team_ids", List.of(temps));
        ada.delete("teams/" + temps + "/").noContent();

        invitation.acceptAs(bo).fails(404, "ERROR_TEAM_DOES_NOT_EXIST");
        assertThat(bo.api().get("workspaces/").ok()).isEmpty();

        ada.patch(invitation.path(), object("role", null, "team_ids", List.of()))
                .ok();
        invitation.acceptAs(bo).ok();
        assertThat(access.assignments()).isEmpty();
    }

    @Test
    void aWrongRoleOrAnotherWorkspacesTeamIsRefused() {
        long theirs = new Access(bo.createWorkspace("Own")).newTeam("Theirs").id();

        Invitation.request(shop, bo.email(), "team_ids", List.of(theirs)).fails(404, "ERROR_TEAM_DOES_NOT_EXIST");
        Invitation.request(shop, bo.email(), "team_ids", Arrays.asList(temps, null))
                .hasStatus(400);
        Invitation.request(shop, bo.email(), "role", 0).isInvalid("role");

        assertThat(shop.user().api().get(Invitation.listPath(shop)).ok()).isEmpty();
    }

    @Test
    void aTokenDoesNotReturnWithItsOwner() {
        Invitation.send(shop, bo.email()).acceptAs(bo).ok();
        Api script = TestToken.create(new Workspace(bo, shop.id())).api();
        script.get(table.rowsPath()).ok();
        shop.user().api().delete(access.membershipPath(bo)).noContent();

        Invitation.send(shop, bo.email()).acceptAs(bo).ok();

        script.get(table.rowsPath()).fails(401, "ERROR_TOKEN_DOES_NOT_EXIST");
    }
}
