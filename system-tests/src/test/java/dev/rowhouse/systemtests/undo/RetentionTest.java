package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.undo.Trash.awaitNone;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Entries are made old in the database, and the sweep does the rest. */
class RetentionTest extends SystemTest {

    @Test
    void oldActionsGoWithTheirKeysAndSideTables() {
        Table table = newTable("007", "bolt").inNewTab();
        Field name = table.field("Name");
        name.change("type", "number");
        table.updateRow(1, "Name", 8);
        table.undo().did("update_rows");
        table.inNewTab().undo().hadNothingToDo();
        String actions = "actions.action where scope = 'table" + table.id() + "'";
        String ids = String.join(", ", rowhouse.sql().column("select id from " + actions));
        String conversion = rowhouse.sql()
                .column("select id from catalog.conversion where field_id = ?", name.id())
                .get(0);
        String sideTable = "pg_class where relname = 'lost_cells_" + conversion + "'";
        assertThat(rowhouse.sql().column("select 1 from " + sideTable)).hasSize(1);

        rowhouse.sql()
                .execute(
                        "update actions.action set touched_on = now() - interval '25 hours' where id in (" + ids + ")");

        awaitNone(rowhouse, actions);
        awaitNone(rowhouse, "platform.action_turn where action_id in (" + ids + ")");
        awaitNone(rowhouse, sideTable);
        table.redo().hadNothingToDo();
        table.undo().hadNothingToDo();
        assertThat(table.names()).containsExactly("7", null);
    }

    @Test
    void aGroupStaysWholeUntilItsLastActionIsOld() {
        Table table = newTable("bolt", "nut").inNewTab();
        table.updateRow(1, "Name", "old");
        Table grouped = table.as(table.user().inActionGroup());
        grouped.updateRow(2, "Name", "old too");
        grouped.deleteRow(2);
        table.inNewTab().undo().hadNothingToDo();
        String edits = "type = 'update_rows' and table_id = " + table.id();

        rowhouse.sql().execute("update actions.action set touched_on = now() - interval '25 hours' where " + edits);

        awaitNone(rowhouse, "actions.action where group_id is null and " + edits);
        table.undo().did("delete_row", "update_rows");
        table.undo().hadNothingToDo();
    }

    /** Old entries are sought from the start of each log, so they are given the lowest ids too. */
    @Test
    void rowHistoryAndTheAuditLogHaveARetentionEach() {
        Table table = newTable("bolt");
        table.updateRow(1, "Name", "first");
        table.updateRow(1, "Name", "second");
        table.inNewTab().undo().hadNothingToDo();
        String first = rowhouse.sql()
                .column("select min(event_id) from actions.row_event where table_id = ?", table.id())
                .get(0);
        String aged = " set event_id = -event_id, occurred_on = now() - interval '200 days' where event_id = " + first;

        rowhouse.sql()
                .execute("update actions.audit_entry" + aged
                        + "; update actions.row_change set event_id = -event_id where event_id = " + first
                        + "; update actions.row_event" + aged);

        awaitNone(rowhouse, "actions.row_change where event_id = -" + first);
        assertThat(table.rowsApi().get("1/history/").ok().required("count").asInt())
                .isEqualTo(1);
        Api edits = table.user().api().at(table.workspace().path()).withQuery("action_type", "update_rows");
        assertThat(edits.get("audit-log/").ok().required("count").asInt()).isEqualTo(2);

        rowhouse.sql()
                .execute("update actions.audit_entry set occurred_on = now() - interval '400 days' where event_id = -"
                        + first);

        awaitNone(rowhouse, "actions.audit_entry where event_id = -" + first);
        assertThat(edits.get("audit-log/").ok().required("count").asInt()).isEqualTo(1);
    }

    @Test
    void whatIsPurgedLeavesNoCellBehind() {
        Table table = newTable("bolt", "nut");
        Table doomed = table.database().createTable("Doomed", "pin");
        Field note = table.addField("Note", "text");
        String secret = UUID.randomUUID().toString();
        table.updateRow(1, "Name", secret);
        table.updateRow(2, "Name", "kept", "Note", secret);
        table.updateRow(2, "Note", secret + " again");
        doomed.updateRow(1, "Name", secret);
        table.deleteRow(1);
        note.delete();
        doomed.delete();

        Trash.empty(table.database());

        JsonNode history = table.rowsApi().get("2/history/").ok();
        awaitNone(rowhouse, "actions.row_change where cells::text like '%" + secret + "%'");
        awaitNone(rowhouse, "actions.action where params::text like '%" + secret + "%'");
        assertThat(history.findValuesAsText(table.field("Name").column())).contains("kept");
        assertThat(table.rowsApi().get("2/history/").ok().required("count").asInt())
                .isEqualTo(1);
        table.undo().wasSkipped();
    }

    @Test
    void aPurgedWorkspaceTakesItsAuditLogAlong() {
        Workspace workspace = newTable("bolt").workspace();
        assertThat(workspace
                        .user()
                        .api()
                        .get(workspace.path() + "audit-log/")
                        .ok()
                        .required("count")
                        .asInt())
                .isPositive();
        workspace.delete();

        workspace.user().api().delete(workspace.trashPath()).noContent();

        awaitNone(rowhouse, "actions.audit_entry where workspace_id = " + workspace.id());
    }
}
