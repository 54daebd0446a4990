package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.object;

/** Undoing changes to workspaces, and purging one. */
class WorkspaceLifeTest extends AccessTest {
    private static final Map<String, Object> ROOT = object("root", true);

    @Test
    void everyActionMakesTheRoundTrip() {
        Workspace home = ada.createWorkspace("Home");

        assertRoundTrip("create_group", () -> ada.createWorkspace("Club"));
        assertRoundTrip("update_group", () -> ada.api().patch(home.path(), object("name", "House")).ok());
        assertRoundTrip("order_groups", () -> ada.api().post("workspaces/order/", object("workspaces", List.of(home.id()))).noContent());
        assertRoundTrip("delete_group", home::delete);
    }

    @Test
    void undoKeepsALaterNameAndNeedsTheRightStill() {
        ada.api().patch(access.membershipPath(bo), object("permissions", "ADMIN")).ok();
        ada.api().patch(workspace.path(), object("name", "Ada's")).ok();
        bo.api().patch(workspace.path(), object("name", "Bo's")).ok();

        ada.undo(ROOT).wasSkipped();
        ada.api().patch(access.membershipPath(bo), object("permissions", "MEMBER")).ok();
        bo.undo(ROOT).wasSkipped();

        assertThat(Json.texts(workspaces(), "name")).containsExactly("Bo's");
    }

    @Test
    void aPurgedWorkspaceTakesAllItsAccessWithIt() {
        access.assign(access.newTeam("Readers", bo), Access.at(pay), "VIEWER");
        access.rowRule(pay, pay.addField("Author", "created_by")).ok();
        Invitation.send(workspace, "cy@example.com");
        ada.api().post("database/tokens/", object("name", "Script", "workspace", workspace.id())).ok();
        workspace.delete();

        ada.api().delete(workspace.trashPath()).noContent();

        ada.restore("workspace", workspace.id()).fails(404, "ERROR_TRASH_ITEM_DOES_NOT_EXIST");
        ada.undo(ROOT).wasSkipped();
        // Every other table refers to this one by a foreign key.
        org.awaitility.Awaitility.await().untilAsserted(() -> assertThat(
                rowhouse.sql().number("select count(*) from permissions.workspace where id = " + workspace.id())).isZero());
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
