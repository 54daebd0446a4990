package dev.rowhouse.systemtests.trash;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.roles.Access;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nobody trashes or purges, along with something else, what they could not delete by itself. */
class ClosedPartsTest extends SystemTest {
    private Table table;
    private Table salaries;
    private Database database;
    private Workspace workspace;
    private Access access;
    private User bo;

    @BeforeEach
    void createTables() {
        table = newTable("bolt");
        database = table.database();
        salaries = database.createTable("Salaries", "Ada");
        workspace = table.workspace();
        access = new Access(workspace);
        bo = access.newMember("Bo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NO_ACCESS", "EDITOR"})
    void aClosedTableOrFieldHoldsWhatItIsIn(String role) {
        access.assign(bo, Access.at(salaries), role);
        isRefused(database.path(), "database");

        access.assign(bo, Access.at(salaries), "BUILDER");
        Field pay = salaries.addField("Pay", "number");
        access.assign(bo, Access.at(pay), role);
        isRefused(salaries.path(), "table");
        isRefused(database.path(), "database");
        table.as(bo).delete();

        pay.delete();
        salaries.as(bo).delete();
    }

    @Test
    void aClosedLinkHoldsTheTableThatItLeadsTo() {
        salaries.addField("Part", "link_row", "link_row_table_id", table.id(), "has_related_field", false);
        access.assign(bo, Access.at(salaries), "VIEWER");
        isRefused(table.path(), "table");
    }

    @Test
    void aRowRuleHoldsTheFieldAtALinksOtherEnd() {
        Field link = table.addField("Paid", "link_row", "link_row_table_id", salaries.id());
        long related = link.definition().required("link_row_related_field_id").asLong();
        access.rowRule(salaries, salaries.addField("By", "created_by")).ok();
        access.assign(bo, Access.at(salaries), "EDITOR");
        access.assign(bo, new Access.Place("field", related), "BUILDER");
        bo.api().delete(link.path()).fails(401, "PERMISSION_DENIED");
    }

    @Test
    void emptyingLeavesWhatWouldTakeSomethingClosedAlong() {
        Field link = table.addField("Paid", "link_row", "link_row_table_id", salaries.id());
        Table bins = database.createTable("Bins");
        Field cost = bins.addField("Cost", "number");
        Database other = workspace.createDatabase("Other");
        Table secret = other.createTable("Secret");
        for (Access.Place closed : List.of(Access.at(salaries), Access.at(cost), Access.at(secret))) {
            access.assign(bo, closed, "NO_ACCESS");
        }
        link.delete();
        cost.delete();
        bins.delete();
        other.delete();
        table.deleteRow(1);

        JsonNode counted = bo.api().get(workspace.trashPath() + "emptying/").ok();
        assertThat(counted.get("items").toString()).isEqualTo("{\"row\":1}");
        assertThat(counted.get("kept").asInt()).isEqualTo(3);
        bo.api().delete(workspace.trashPath()).noContent();
        assertThat(texts(workspace.user().api().get(workspace.trashPath()).ok().get("results"), "trash_item_type"))
                .containsExactly("application", "table", "field", "field");
    }

    @Test
    void aSnapshotKeepsAClosedTableWhoseOriginalIsGone() {
        access.assign(bo, Access.at(salaries), "NO_ACCESS");
        String snapshot = "snapshots/" + Copies.snapshot(database, "Monday") + "/";
        salaries.delete();
        workspace.user().api().delete(workspace.trashPath()).noContent();

        isRefused(database.path(), "database");
        isRefused(snapshot, "snapshot");
        workspace.user().api().delete(snapshot).noContent();
        bo.api().delete(database.path()).noContent();
    }

    @Test
    void undoAndRedoAreNoWayRound() {
        Map<String, Object> scopes = object("application", database.id());
        Table bins = table.as(bo).database().createTable("Bins");
        access.assign(bo, Access.at(bins.field("Name")), "VIEWER");
        bo.undo(scopes).wasSkipped();

        table.as(bo).delete();
        bo.undo(scopes).did("delete_table");
        access.assign(bo, Access.at(table.field("Name")), "VIEWER");
        bo.redo(scopes).wasSkipped();
        assertThat(table.names()).containsExactly("bolt");
    }

    private void isRefused(String path, String thing) {
        assertThat(bo.api().delete(path).fails(401, "PERMISSION_DENIED").toString())
                .contains("Deleting this " + thing + " would also delete something that you may not delete.")
                .doesNotContain("Salaries", "Pay");
    }
}
