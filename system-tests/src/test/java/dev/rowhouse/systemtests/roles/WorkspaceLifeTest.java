package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Undoing changes to workspaces, and purging one. */
class WorkspaceLifeTest extends AccessTest {
    private static final Map<String, Object> ROOT = object("root", true);

    @Test
    void everyActionMakesTheRoundTrip() {
        Workspace home = ada.createWorkspace("Home");

        assertRoundTrip("create_group", () -> ada.createWorkspace("Club"));
        assertRoundTrip(
                "update_group",
                () -> ada.api().patch(home.path(), object("name", "House")).ok());
        assertRoundTrip(
                "order_groups",
                () -> ada.api()
                        .post("workspaces/order/", object("workspaces", List.of(home.id())))
                        .noContent());
        assertRoundTrip("delete_group", home::delete);
    }

    @Test
    void undoKeepsALaterNameAndNeedsTheRightStill() {
        ada.api()
                .patch(access.membershipPath(bo), object("permissions", "ADMIN"))
                .ok();
        ada.api().patch(workspace.path(), object("name", "Ada's")).ok();
        bo.api().patch(workspace.path(), object("name", "Bo's")).ok();

        ada.undo(ROOT).wasSkipped();
        ada.api()
                .patch(access.membershipPath(bo), object("permissions", "MEMBER"))
                .ok();
        bo.undo(ROOT).wasSkipped();

        assertThat(Json.texts(workspaces(), "name")).containsExactly("Bo's");
    }

    @Test
    void aPurgedWorkspaceTakesAllItsAccessWithIt() {
        access.assign(access.newTeam("Readers", bo), Access.at(pay), "VIEWER");
        access.rowRule(pay, pay.addField("Author", "created_by")).ok();
        Invitation.send(workspace, "cy@example.com");
        ada.api()
                .post("database/tokens/", object("name", "Script", "workspace", workspace.id()))
                .ok();
        workspace.delete();

        ada.api().delete(workspace.trashPath()).noContent();

        ada.restore("workspace", workspace.id()).fails(404, "ERROR_TRASH_ITEM_DOES_NOT_EXIST");
        ada.undo(ROOT).wasSkipped();
        // Every other table refers to this one by a foreign key.
        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(rowhouse.sql()
                                .column("select id from permissions.workspace where id = ?", workspace.id()))
                        .isEmpty());
    }

    private void assertRoundTrip(String type, Runnable action) {
        JsonNode before = workspaces();
        action.run();
        JsonNode after = workspaces();
        assertThat(after).isNotEqualTo(before);

        ada.undo(ROOT).did(type);
        assertThat(workspaces()).isEqualTo(before);
        ada.redo(ROOT).did(type);
        assertThat(workspaces()).isEqualTo(after);
    }

    private JsonNode workspaces() {
        return ada.api().get("workspaces/").ok();
    }
}
