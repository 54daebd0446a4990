package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What comes without a subscription. */
class WorkspaceMessagesTest extends RealtimeTest {
    private Workspace workspace;
    private User bo;
    private Socket socket;

    @BeforeEach
    void join() {
        workspace = table.workspace();
        bo = Invitation.newMember(workspace, "Bo");
        socket = connect(bo);
    }

    @Test
    void workspacesHaveTheirMessagesAndStrangersGetNone() {
        User eve = signUp("Eve");
        Socket stranger = connect(eve);

        long own = bo.createWorkspace("Own").id();
        assertThat(socket.next("group_created").at("/workspace/id").asLong()).isEqualTo(own);
        bo.api()
                .post("workspaces/order/", object("workspaces", List.of(own, workspace.id())))
                .noContent();
        assertThat(socket.next("groups_reordered").get("workspace_ids"))
                .map(JsonNode::asLong)
                .containsExactly(own, workspace.id());
        ada.api().patch(workspace.path(), object("name", "Shop")).ok();
        assertThat(socket.next("group_updated").at("/workspace/name").asText()).isEqualTo("Shop");
        workspace.delete();
        assertThat(socket.next("group_deleted").get("workspace_id").asLong()).isEqualTo(workspace.id());

        ada.restore("workspace", workspace.id()).noContent();
        JsonNode restored = socket.next("group_restored");
        assertThat(restored.at("/workspace/permissions").asText()).isEqualTo("MEMBER");
        assertThat(restored.at("/applications/0/tables/0/id").asLong()).isEqualTo(table.id());
        assertSilent(stranger, eve);
    }

    @Test
    void databasesHaveTheirMessages() throws Exception {
        Database second = workspace.createDatabase("Second");
        assertThat(socket.next("application_created").get("application"))
                .isEqualTo(bo.api().get(second.path()).ok());
        ada.api().patch(second.path(), object("name", "Renamed")).ok();
        assertThat(socket.next("application_updated").at("/application/name").asText())
                .isEqualTo("Renamed");
        ada.api()
                .post(
                        workspace.databasesPath() + "order/",
                        object(
                                "application_ids",
                                List.of(second.id(), table.database().id())))
                .noContent();
        assertThat(socket.next("applications_reordered").get("order"))
                .map(JsonNode::asText)
                .containsExactly(hash(second.id()), hash(table.database().id()));
        table.database().delete();
        assertThat(socket.next("application_deleted").get("application_id").asLong())
                .isEqualTo(table.database().id());
        ada.restore("application", table.database().id()).noContent();
        assertThat(socket.next("application_created")
                        .at("/application/tables/0/id")
                        .asLong())
                .isEqualTo(table.id());
    }

    @Test
    void tablesHaveTheirMessages() throws Exception {
        Table second = table.database().createTable("Second");
        assertThat(socket.next("table_created").get("table"))
                .isEqualTo(bo.api().get(second.path()).ok());
        ada.api().patch(second.path(), object("name", "Renamed")).ok();
        JsonNode updated = socket.next("table_updated");
        assertThat(updated.at("/table/name").asText()).isEqualTo("Renamed");
        assertThat(updated.required("force_table_refresh").asBoolean()).isFalse();
        ada.api()
                .post(table.database().tablesPath() + "order/", object("table_ids", List.of(second.id(), table.id())))
                .noContent();
        JsonNode reordered = socket.next("tables_reordered");
        assertThat(reordered.get("database_id").asText())
                .isEqualTo(hash(table.database().id()));
        assertThat(reordered.get("order")).map(JsonNode::asText).containsExactly(hash(second.id()), hash(table.id()));
        second.delete();
        assertThat(socket.next("table_deleted").get("table_id").asLong()).isEqualTo(second.id());
        ada.undo(object("application", table.database().id())).did("delete_table");
        assertThat(socket.next("table_created").at("/table/id").asLong()).isEqualTo(second.id());
    }

    @Test
    void onlyTheInvitedHearOfAnInvitationAndAllOfTheNewMember() {
        User cy = signUp("Cy");
        Socket invited = connect(cy);

        Invitation first = Invitation.send(workspace, cy.email(), "message", "Come");
        assertThat(invited.next("workspace_invitation_updated_or_created").get("invitation"))
                .isEqualTo(cy.api().get("user/dashboard/").ok().at("/workspace_invitations/0"));
        first.rejectAs(cy).noContent();
        invited.next("workspace_invitation_rejected");
        ada.api().delete(Invitation.send(workspace, cy.email()).path()).noContent();
        invited.first("workspace_invitation_deleted");
        Invitation.send(workspace, cy.email()).acceptAs(cy).ok();
        invited.first("workspace_invitation_accepted");

        invited.next("group_user_added");
        assertThat(socket.next("group_user_added").at("/workspace_user/name").asText())
                .isEqualTo("Cy");
    }

    @Test
    void membersHearOfEachOthersChanges() {
        ada.api()
                .patch(new Access(workspace).membershipPath(bo), object("permissions", "ADMIN"))
                .ok();
        assertThat(socket.next("group_user_updated")
                        .at("/workspace_user/permissions")
                        .asText())
                .isEqualTo("ADMIN");

        ada.api().patch("user/account/", object("first_name", "Ada L")).ok();
        JsonNode user = socket.next("user_updated").get("user");
        assertThat(user.get("first_name").asText()).isEqualTo("Ada L");
        assertThat(user.fieldNames()).toIterable().containsExactlyInAnyOrder("id", "username", "first_name");
    }

    @Test
    void aJobsOwnerFollowsItToItsEnd() {
        Socket owner = connect(ada);

        JsonNode job = ada.api()
                .post(name.path() + "duplicate/async/", object("duplicate_data", true))
                .hasStatus(202)
                .json();

        assertThat(owner.next("job_started").at("/job/id")).isEqualTo(job.get("id"));
        JsonNode finished = Stream.generate(() -> owner.next("job_updated").get("job"))
                .filter(state -> state.get("state").asText().equals("finished"))
                .findFirst()
                .orElseThrow();
        assertThat(finished.get("progress_percentage").asInt()).isEqualTo(100);
        assertSilent(socket, bo);
    }

    private static String hash(long id) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(("" + id).getBytes(UTF_8)));
    }
}
