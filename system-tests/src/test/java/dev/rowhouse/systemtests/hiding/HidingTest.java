package dev.rowhouse.systemtests.hiding;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** Each test has a new workspace of Ada's, in which Bo is an editor. A class signs them up once. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class HidingTest extends SystemTest {
    private List<User> people;

    Colleague bo;
    Database database;

    @BeforeEach
    final void inviteBo() {
        if (people == null) {
            people = List.of(signUp("Ada"), signUp("Bo"));
        }
        Workspace workspace = people.get(0).inNewTab().createWorkspace("Work");
        User editor = people.get(1).inNewTab();
        Invitation.send(workspace, editor.email()).acceptAs(editor).ok();
        new Access(workspace).assign(editor, Access.at(workspace), "EDITOR");
        bo = new Colleague(workspace, editor);
        database = workspace.createDatabase("Base");
    }
}
