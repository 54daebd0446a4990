package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.roles.Access.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Concurrently;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.User;
import java.util.List;
import org.junit.jupiter.api.Test;

class TeamsTest extends AccessTest {
    @Test
    void aTeamIsNamedFilledAndListed() {
        String team = "teams/" + access.newTeam("Sales", bo, bo).id() + "/";
        access.newTeam("Support");

        ada.api().patch(team, object("name", "Support")).fails(400, "ERROR_TEAM_NAME_NOT_UNIQUE");
        ada.api().patch(team, object("name", " ")).isInvalid("name");
        ada.api()
                .send("PUT", team + "members/" + Access.idOf(signUp("Cy")) + "/", null)
                .fails(404, "ERROR_GROUP_USER_DOES_NOT_EXIST");
        ada.api().patch(team, object("name", "Trade")).ok();

        JsonNode teams = ada.api().get(workspace.path() + "teams/").ok();
        assertThat(texts(teams, "name")).containsExactly("Trade", "Support");
        assertThat(texts(teams.requiredAt("/0/members"), "name")).containsExactly("Bo");
    }

    @Test
    void aTeamsRoleEndsWithTheMembershipOrTheTeam() {
        Access.Subject readers = access.newTeam("Readers", bo);
        String team = "teams/" + readers.id() + "/";
        String membership = team + "members/" + Access.idOf(bo) + "/";
        access.assign(bo, at(workspace), "NO_ACCESS");
        access.assign(readers, at(pay), "VIEWER");
        assertThat(pay.as(bo).count()).isEqualTo(2);

        ada.api().delete(membership).noContent();
        assertDenied(pay.as(bo).rowsApi().get(""));
        ada.api().send("PUT", membership, null).noContent();
        assertThat(pay.as(bo).count()).isEqualTo(2);

        ada.api().delete(team).noContent();
        assertDenied(pay.as(bo).rowsApi().get(""));
        ada.api().delete(team).fails(404, "ERROR_TEAM_DOES_NOT_EXIST");
        assertThat(access.assignments()).containsExactly("user workspace NO_ACCESS");
    }

    @Test
    void whoeverLeavesAndReturnsHasNoneOfTheirRolesAndTeams() {
        access.assign(access.newTeam("Owners", bo), at(pay), "ADMIN");
        access.assign(bo, at(workspace), "ADMIN");

        ada.api().delete(access.membershipPath(bo)).noContent();
        pay.as(bo).rowsApi().get("").fails(400, "ERROR_USER_NOT_IN_GROUP");
        Invitation.send(workspace, bo.email()).acceptAs(bo).ok();

        assertThat(roleOn(pay, bo)).isEqualTo("BUILDER");
    }

    @Test
    void whenTheLastTwoAdminsDemoteEachOtherAtOnceOneRemains() {
        List<User> admins = List.of(ada, bo);
        List<String> memberships = admins.stream().map(access::membershipPath).toList();
        int survivor = 0;
        for (int round = 0; round < 8; round++) {
            admins.get(survivor)
                    .api()
                    .patch(memberships.get(1 - survivor), object("permissions", "ADMIN"))
                    .ok();

            List<Integer> statuses = Concurrently.inParallel(
                    2,
                    i -> admins.get(i)
                            .api()
                            .patch(memberships.get(1 - i), object("permissions", "MEMBER"))
                            .status());

            assertThat(statuses).containsExactlyInAnyOrder(200, 400);
            survivor = statuses.indexOf(200);
        }
        admins.get(survivor)
                .api()
                .patch(memberships.get(survivor), object("permissions", "MEMBER"))
                .fails(400, "ERROR_GROUP_USER_IS_LAST_ADMIN");
    }

    @Test
    void whenTheLastTwoAdminsLeaveAtOnceOneStays() {
        ada.api()
                .patch(access.membershipPath(bo), object("permissions", "ADMIN"))
                .ok();

        assertThat(Concurrently.inParallel(
                        2,
                        i -> (i == 0 ? ada : bo)
                                .api()
                                .post(workspace.path() + "leave/", null)
                                .status()))
                .containsExactlyInAnyOrder(204, 400);
    }
}
