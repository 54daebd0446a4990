package dev.rowhouse.systemtests.trash;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HiddenInTrashTest extends SystemTest {
    private static final String GONE = "ERROR_TRASH_ITEM_DOES_NOT_EXIST";

    private Table tasks;
    private Table pay;
    private Workspace workspace;
    private Access access;
    private User bo;
    private Workspace asBo;

    @BeforeEach
    void addMember() {
        tasks = newTable("plan", "build");
        pay = tasks.database().createTable("Pay", "Ada");
        workspace = tasks.workspace();
        access = new Access(workspace);
        bo = access.newMember("Bo");
        asBo = new Workspace(bo, workspace.id());
    }

    @Test
    void whatIsHiddenIsNotListedRestoredOrEmptied() {
        Database secret = workspace.createDatabase("Secret");
        Field code = tasks.addField("Code", "text");
        Stream.of(Access.at(secret), Access.at(pay), Access.at(code))
                .forEach(place -> access.assign(bo, place, "NO_ACCESS"));
        pay.deleteRow(1);
        pay.delete();
        code.delete();
        secret.delete();
        tasks.deleteRow(1);

        JsonNode page = bo.api().get(workspace.trashPath()).ok();
        assertThat(page.get("count").asInt()).isEqualTo(1);
        assertThat(page.at("/results/0/names/0").asText()).isEqualTo("plan");
        assertThat(texts(bo.api().get("trash/").ok().at("/workspaces/0/applications"), "name"))
                .containsExactly("Base");
        bo.api()
                .withQuery("application_id", secret.id())
                .get(workspace.trashPath())
                .fails(404, "ERROR_APPLICATION_DOES_NOT_EXIST");
        bo.restore("application", secret.id()).fails(404, GONE);
        bo.restore("table", pay.id()).fails(404, GONE);
        bo.restore("field", code.id()).fails(404, GONE);
        pay.as(bo).restore("row", 1).fails(404, GONE);

        bo.api().delete(workspace.trashPath()).noContent();

        assertThat(asBo.trash()).isEmpty();
        assertThat(texts(workspace.trash(), "name")).containsExactly("Secret", "Code", "Pay", "1");
    }

    @Test
    void aRowRuleAndAHiddenPrimaryFieldHoldInTheTrash() {
        access.assign(bo, Access.at(tasks), "EDITOR");
        access.rowRule(tasks, tasks.addField("Author", "created_by")).ok();
        long own = tasks.as(bo).createRow("Name", "mine");
        tasks.deleteRow(1);
        tasks.deleteRow(own);

        assertThat(asBo.trash())
                .singleElement()
                .satisfies(entry -> assertThat(entry.at("/names/0").asText()).isEqualTo("mine"));
        tasks.as(bo).restore("row", 1).fails(404, GONE);

        access.assign(bo, Access.at(tasks.field("Name")), "NO_ACCESS");
        assertThat(texts(asBo.trash(), "names")).containsExactly((String) null);
    }

    @Test
    void emptyingSparesWhatTheCallerMayOnlyRead() {
        access.assign(bo, Access.at(pay), "EDITOR");
        pay.deleteRow(1);
        tasks.deleteRow(1);

        bo.api().delete(workspace.trashPath()).noContent();
        assertThat(texts(asBo.trash(), "parent_name")).containsExactly("Pay");

        access.newMember("Cy", "VIEWER").api().delete(workspace.trashPath()).isRefused();
        workspace.delete();
        bo.api().delete(workspace.trashPath()).isRefused();
        workspace.user().restore("workspace", workspace.id()).noContent();
        pay.restore("row", 1).noContent();
    }
}
