package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.Concurrently;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Step;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An undo or a redo puts nothing in the trash that others have worked on since. */
class OthersWorkTest extends SystemTest {
    private Table table;
    private User ada;
    private User bo;

    @BeforeEach
    void createTable() {
        table = newTable("bolt");
        ada = table.user();
        bo = Teammate.join(table.workspace()).user();
    }

    @Test
    void aRowStaysUntilTheEditIsChangedBack() {
        long row = table.createRow();
        table.as(bo).updateRow(row, "Name", "nut");
        isSkippedFor("The row", table.undo());
        assertThat(table.names()).containsExactly("bolt", "nut");

        table.as(bo).updateRow(row, "Name", "");
        table.as(bo).updateRow(1, "Name", "rivet");
        table.redo().wasSkipped();
        table.undo().did("create_row");
        assertThat(table.names()).containsExactly("rivet");
    }

    @Test
    void theTabsOwnStepsAndRestoresAreNoObstacle() {
        long row = table.createRow();
        table.updateRow(row, "Name", "nut");
        table.deleteRow(row);
        table.restore("row", row).noContent();
        table.undo().wasSkipped();
        table.undo().did("update_rows");
        table.undo().did("create_row");
    }

    @Test
    void aBatchAndAnImportStayWhole() {
        List<Long> batch = table.createRows(List.of(object("Name", "a"), object("Name", "b")));
        table.inNewTab().updateRow(batch.get(1), "Name", "c");
        isSkippedFor("One of the rows", table.undo());

        importInto(table, List.of(List.of("d"), List.of("e")));
        TestToken.create(table.inNewTab().workspace())
                .api()
                .patch(
                        table.rowsPath() + "4/",
                        object("field_" + table.field("Name").id(), "f"))
                .ok();
        isSkippedFor("One of the rows", table.undo());
        assertThat(table.names()).containsExactly("bolt", "a", "c", "f", "e");
    }

    @Test
    void aLinkFromTheOtherEndHoldsARowUntilItIsGone() {
        Table bins = table.inNewTab().database().createTable("Bins", "top");
        bins.addField("Parts", "link_row", "link_row_table_id", table.id());
        bins.addField("Spare", "link_row", "link_row_table_id", table.id(), "has_related_field", false);
        long row = table.createRow("Name", "nut");

        bins.as(bo).updateRow(1, "Parts", List.of(row));
        isSkippedFor("The row", table.undo());
        table.as(bo).updateRow(row, "Bins", List.of());
        long bin = bins.as(bo).createRow("Spare", List.of(row));
        table.redo().wasSkipped();
        isSkippedFor("The row", table.undo());

        bins.as(bo).deleteRow(bin);
        table.redo().wasSkipped();
        table.undo().did("create_row");
    }

    @Test
    void aFieldStaysOnceOthersFillOrUseIt() {
        table.addField("Unused", "text");
        table.as(bo).createRow("Name", "nut", "Unused", "");
        table.as(bo).createRows(Collections.nCopies(30, object("Name", "pin", "Unused", "")));
        table.undo().did("create_field");

        table.addField("Edited", "text").duplicate();
        table.as(bo).updateRow(1, "Edited 2", "x", "Edited", "y");
        isSkippedFor("The field", table.undo());
        isSkippedFor("The field", table.undo());

        table.addField("Batched", "number");
        table.as(bo).createRows(Collections.nCopies(30, object("Batched", 1)));
        isSkippedFor("The field", table.undo());

        Field sorted = table.addField("Sorted", "text");
        View.firstOf(table).as(bo).sort(sorted, "ASC");
        isSkippedFor("The field", table.undo());

        table.addField("Read", "text");
        table.as(bo).addField("Loud", "formula", "formula", "upper(field('Read'))");
        isSkippedFor("The field", table.undo());
    }

    @Test
    void aLargeImportHoldsTheFieldsThatItFilled() {
        table.addField("Note", "text");
        importInto(table.as(bo), Collections.nCopies(10_001, List.of("pin", "small")));
        isSkippedFor("The field", table.undo());

        table.as(bo).undo().did("import_rows");
        table.redo().wasSkipped();
        table.undo().did("create_field");
    }

    @Test
    void aViewStaysUntilItsSettingIsUndone() {
        View view = View.create(table, "grid");
        view.as(bo).sort(table.field("Name"), "ASC");
        isSkippedFor("The view", table.undo());

        view.as(bo).undo().did("create_view_sort");
        table.redo().wasSkipped();
        table.undo().did("create_view");
    }

    @Test
    void aTableStaysForAFormsRowOrALinkToIt() {
        Map<String, Object> tables = object("application", table.database().id());
        Table asked = table.database().createTable("Answers");
        View form = View.create(asked, "form")
                .set(asked.field("Name"), "enabled", true)
                .share();
        ada.api()
                .post(
                        View.ROUTES + "form/" + form.slug() + "/submit/",
                        object("field_" + asked.field("Name").id(), "yes"))
                .ok();
        isSkippedFor("The table", ada.undo(tables));

        Table copy = Copies.duplicate(table);
        table.as(bo).addField("Twin", "link_row", "link_row_table_id", copy.id(), "has_related_field", false);
        isSkippedFor("The table", ada.undo(tables));

        Table bins = table.database().createTable("Bins");
        bins.createRow("Name", "mine");
        bins.as(bo).createRow("Name", "theirs");
        bins.as(bo).undo().did("create_row");
        ada.undo(tables).did("create_table");
    }

    @Test
    void aDatabaseAndAWorkspaceStay() {
        Database copy = Copies.duplicate(table.database());
        Copies.table(copy, Copies.tables(copy).at("/0/name").asText()).as(bo).updateRow(1, "Name", "nut");
        isSkippedFor(
                "The database", ada.undo(object("workspace", table.workspace().id())));

        ada.undo(object("root", true)).wasSkipped();
        Workspace fresh = ada.createWorkspace("Fresh");
        Teammate.join(fresh);
        ada.undo(object("root", true)).did("create_group");
    }

    @Test
    void aDeletionIsNotRedoneOverALaterEdit() {
        Map<String, Object> scopes =
                object("table", table.id(), "application", table.database().id());
        table.as(bo).updateRow(1, "Name", "before");
        table.deleteRow(1);
        table.undo().did("delete_row");
        table.redo().did("delete_row");
        table.undo().did("delete_row");
        table.as(bo).updateRow(1, "Name", "after");
        isSkippedFor("The row", table.redo());

        table.delete();
        ada.undo(scopes).did("delete_table");
        table.as(bo).createRow("Name", "nut");
        isSkippedFor("The table", ada.redo(scopes));
        assertThat(table.names()).containsExactly("after", "nut");
    }

    @Test
    void ofAnUndoAndAWriteThatRaceOnlyOneSucceeds() {
        Table bins = table.inNewTab().database().createTable("Bins", "top");
        bins.addField("Parts", "link_row", "link_row_table_id", table.id());
        for (int round = 0; round < 8; round++) {
            long edited = table.createRow();
            race(table::undo, () -> table.as(bo).rowsApi().patch(edited + "/", object("Name", "nut")));

            long linked = table.createRow();
            race(table::undo, () -> bins.as(bo).rowsApi().patch("1/", object("Parts", List.of(linked))));

            Table inside = table.workspace().createDatabase("More").createTable("Parts");
            race(
                    () -> ada.undo(object("workspace", table.workspace().id())),
                    () -> inside.as(bo).rowsApi().post("", object("Name", "nut")));
        }
    }

    private static void race(Supplier<Step> undo, Supplier<Reply> write) {
        List<Boolean> succeeded = Concurrently.inParallel(
                2,
                side -> side == 0
                        ? undo.get().result().equals("SUCCESS")
                        : write.get().status() == 200);
        assertThat(succeeded).containsExactlyInAnyOrder(true, false);
    }

    private static void importInto(Table table, List<List<String>> rows) {
        Reply started = table.user().api().post(table.path() + "import/async/", object("data", rows));
        Copies.Job.of(table.user(), started).finished();
    }

    private static void isSkippedFor(String subject, Step step) {
        step.wasSkipped();
        assertThat(step.body().required("detail").asText()).startsWith(subject + " has been worked on since");
    }
}
