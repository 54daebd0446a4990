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
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MembersTest extends SystemTest {
    private Table table;
    private Workspace workspace;
    private User bo;

    @BeforeEach
    void inviteBo() {
        table = newTable("bolt");
        workspace = table.workspace();
        bo = Invitation.newMember(workspace, "Bo");
    }

    @Test
    void aMemberWorksWithFieldsAndRows() {
        Table bos = table.as(bo);
        bos.addField("Note", "text");
        bos.createRow("Name", "nut", "Note", "M4");
        bos.deleteRow(1);

        assertThat(table.column("Note")).containsExactly("M4");
    }

    @Test
    void aMemberCannotManageTheWorkspace() {
        Invitation open = Invitation.send(workspace, "cy@example.com");
        Api api = bo.api();

        List.of(
                        api.patch(workspace.path(), object("name", "Mine")),
                        api.delete(workspace.path()),
                        api.get(membersPath()),
                        api.get(Invitation.listPath(workspace)),
                        Invitation.request(table.as(bo).workspace(), "di@example.com"),
                        api.get(open.path()),
                        api.patch(open.path(), object("permissions", "ADMIN")),
                        api.delete(open.path()))
                .forEach(reply -> reply.fails(400, "ERROR_USER_INVALID_GROUP_PERMISSIONS"));
    }

    @Test
    void anAdminListsTheMembers() {
        Api list = table.user().api().at(membersPath());

        assertThat(texts(list.get("").ok(), "permissions")).containsExactly("ADMIN", "MEMBER");
        assertThat(texts(list.withQuery("sorts", "-name").get("").ok(), "name")).containsExactly("Bo", "Ada");
        assertThat(texts(list.withQuery("search", bo.email()).get("").ok(), "name"))
                .containsExactly("Bo");
        signUp("Cy").api().get(membersPath()).fails(400, "ERROR_USER_NOT_IN_GROUP");
    }

    @Test
    void undoSkipsOverAColleaguesLaterEdit() {
        table.updateRow(1, "Name", "Ada's");
        table.as(bo).updateRow(1, "Name", "Bo's");

        table.undo().wasSkipped();
        assertThat(table.names()).containsExactly("Bo's");
    }

    private String membersPath() {
        return "workspaces/users/workspace/" + workspace.id() + "/";
    }
}
