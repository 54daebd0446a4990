package dev.rowhouse.systemtests.accounts;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LastAdminTest extends SystemTest {
    private User staff;
    private Workspace shop;
    private User bo;

    @BeforeEach
    void meet() {
        staff = Staff.appoint(rowhouse, signUp("Root"));
        shop = signUp("Ada").createWorkspace("Shop");
        bo = Invitation.newMember(shop, "Bo");
    }

    @Test
    void staffCannotLeaveMembersWithoutAnAdmin() {
        JsonNode refusal =
                Staff.change(staff, shop.user(), "is_active", false).fails(400, "ERROR_GROUP_USER_IS_LAST_ADMIN");

        assertThat(refusal.get("detail").asText()).contains("\"Shop\"");
        promoteBo();
        Staff.change(staff, shop.user(), "is_active", false).ok();
    }

    @Test
    void ofAnAdminWhoLeavesAndOneWhoIsDeactivatedAtOnceOneRemains() throws Exception {
        Invitation.newMember(shop, "Cy");
        promoteBo();

        List<Reply> replies = inParallel(
                2,
                turn -> turn == 0
                        ? Staff.change(staff, shop.user(), "is_active", false)
                        : bo.api().post(shop.path() + "leave/", null));

        assertThat(replies).filteredOn(reply -> reply.status() == 400).hasSize(1);
    }

    private void promoteBo() {
        shop.user()
                .api()
                .patch(new Access(shop).membershipPath(bo), object("permissions", "ADMIN"))
                .ok();
    }
}
