package dev.rowhouse.systemtests.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.roles.Access;
import org.junit.jupiter.api.Test;

class TrashMessagesTest extends RealtimeTest {
    @Test
    void theTrashsPageHearsOfDeletionsRestoresAndEmptyingButNotOfEdits() {
        Socket socket = followTrash(ada);

        table.updateRow(1, "Name", "uno");
        assertSilent(socket, ada);

        table.deleteRow(1);
        assertThat(socket.next("trash_updated").required("workspace_id").asLong())
                .isEqualTo(table.workspace().id());
        table.restore("row", 1).noContent();
        socket.next("trash_updated");
        table.addField("Qty", "number").delete();
        socket.next("trash_updated");
        ada.api().delete(table.workspace().trashPath()).noContent();
        socket.next("trash_updated");
    }

    @Test
    void whatIsHiddenIsNotAnnouncedAndAFormerMemberLosesThePage() {
        Access access = new Access(table.workspace());
        User bo = access.newMember("Bo");
        access.assign(bo, Access.at(table), "NO_ACCESS");
        Socket asBo = followTrash(bo);
        Socket asAda = followTrash(ada);

        table.deleteRow(1);
        asAda.next("trash_updated");
        assertSilent(asBo, bo);

        ada.api().delete(access.membershipPath(bo)).noContent();
        asBo.first("page_discard");
        asBo.send("page", "trash", "workspace_id", table.workspace().id());
        assertSilent(asBo, bo);
    }

    private Socket followTrash(User user) {
        return connect(user)
                .add("page", "trash", "workspace_id", table.workspace().id());
    }
}
