package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UndoTest extends SystemTest {
    private Table table;

    @BeforeEach
    void createTable() {
        Table setUp = newTable("bolt", "nut", "pin");
        setUp.addField("Qty", "number", "number_decimal_places", 2);
        setUp.addField("Done", "boolean");
        setUp.addField("Day", "date");
        setUp.updateRow(2, "Qty", "1.50", "Done", true, "Day", "2024-02-29");
        table = setUp.inNewTab();
    }

    @Test
    void creatingARow() {
        assertRoundTrip("create_row", () -> table.createRowBefore(2, "Name", "rivet", "Qty", 4));
    }

    @Test
    void creatingABatch() {
        assertRoundTrip("create_rows", () -> table.createRows(List.of(object("Name", "rivet"), object("Qty", 7))));
    }

    @Test
    void updatingARow() {
        assertRoundTrip(
                "update_rows", () -> table.updateRow(2, "Name", null, "Qty", 2, "Done", false, "Day", "2025-01-01"));
    }

    @Test
    void updatingABatch() {
        assertRoundTrip(
                "update_rows",
                () -> table.updateRows(List.of(object("id", 1, "Qty", 9), object("id", 2, "Name", "nail"))));
    }

    @Test
    void movingARow() {
        assertRoundTrip("move_row", () -> table.moveRowBefore(3, 1));
    }

    @Test
    void deletingARow() {
        assertRoundTrip("delete_row", () -> table.deleteRow(2));
    }

    @Test
    void deletingABatch() {
        assertRoundTrip("delete_rows", () -> table.deleteRows(1, 2));
    }

    @Test
    void aGroupIsOneStep() {
        List<JsonNode> before = table.rows();
        Table grouped = table.as(table.user().inActionGroup());
        grouped.updateRow(grouped.createRow("Name", "rivet"), "Qty", 5);
        grouped.deleteRow(1);
        List<JsonNode> after = table.rows();

        table.undo().did("delete_row", "update_rows", "create_row");
        assertThat(table.rows()).isEqualTo(before);

        table.redo().did("create_row", "update_rows", "delete_row");
        assertThat(table.rows()).isEqualTo(after);
    }

    @Test
    void aGroupIsUndoneWhollyOrNotAtAll() {
        Table grouped = table.as(table.user().inActionGroup());
        grouped.updateRow(1, "Name", "first");
        grouped.updateRow(2, "Name", "second");
        table.inNewTab().deleteRow(1);

        table.undo().wasSkipped();

        assertThat(table.names()).containsExactly("second", "pin");
    }

    @Test
    void aLaterEditOfTheSameCellIsNeverOverwritten() {
        table.updateRow(3, "Name", "earlier");
        table.updateRow(1, "Name", "mine");
        table.inNewTab().updateRow(1, "Name", "theirs");

        table.undo().wasSkipped();
        table.undo().did("update_rows");

        assertThat(table.names()).containsExactly("theirs", "nut", "pin");
    }

    @Test
    void aLaterEditOfAnotherCellIsNoObstacle() {
        table.updateRow(1, "Name", "mine");
        table.inNewTab().updateRow(1, "Qty", 7);

        table.undo().did("update_rows");

        assertThat(table.cell(1, "Name")).isEqualTo("bolt");
        assertThat(table.cell(1, "Qty")).isEqualTo("7.00");
    }

    @Test
    void anEditOfAFieldSinceDeletedIsSkipped() {
        table.updateRow(1, "Qty", 7);
        table.inNewTab().field("Qty").delete();

        table.undo().wasSkipped();
    }

    @Test
    void aHistoryBelongsToOneTabAndOneScope() {
        Table other = table.database().createTable("Other");
        table.updateRow(1, "Name", "mine");

        table.inNewTab().undo().hadNothingToDo();
        other.undo().hadNothingToDo();

        assertThat(table.cell(1, "Name")).isEqualTo("mine");
    }

    @Test
    void aNewActionLeavesNothingToRedo() {
        table.updateRow(1, "Name", "abandoned");
        table.undo().did("update_rows");

        table.updateRow(2, "Name", "instead");

        table.redo().hadNothingToDo();
    }

    @Test
    void aSkippedUndoIsSkippedOnceByRedoAndCanThenBeTriedAgain() {
        table.updateRow(1, "Name", "mine");
        Table theirs = table.inNewTab();
        theirs.deleteRow(1);
        table.undo().wasSkipped();
        theirs.undo().did("delete_row");

        table.redo().wasSkipped();
        table.redo().hadNothingToDo();
        table.undo().did("update_rows");

        assertThat(table.cell(1, "Name")).isEqualTo("bolt");
    }

    @Test
    void undoAfterASkippedRedoDoesNotTakeBackAColleaguesWork() {
        table.deleteRow(1);
        table.undo().did("delete_row");
        table.inNewTab().deleteRow(1);
        table.redo().wasSkipped();

        table.undo().wasSkipped();

        assertThat(table.names()).containsExactly("nut", "pin");
    }

    @Test
    void badHeadersAndScopesAreRefused() {
        table.updateRow(1, "Name", "mine");
        Api tab = table.user().api();
        Object scopes = object("scopes", object("table", table.id()));

        anonymous
                .withToken(table.user().accessToken())
                .patch("user/undo/", scopes)
                .fails(400, "ERROR_CLIENT_SESSION_ID_HEADER_NOT_SET");
        tab.withHeader("ClientSessionId", "x".repeat(257))
                .patch("user/undo/", scopes)
                .fails(400, "ERROR_INVALID_HEADER");
        tab.withHeader("ClientUndoRedoActionGroupId", "7")
                .patch("user/undo/", scopes)
                .fails(400, "ERROR_INVALID_HEADER");
        Stream.of(null, "table", List.of(), object("table", "first"), object("view", -1), object("root", List.of()))
                .forEach(malformed ->
                        tab.patch("user/undo/", object("scopes", malformed)).isInvalid("scopes"));

        assertThat(table.cell(1, "Name")).isEqualTo("mine");
    }

    private void assertRoundTrip(String actionType, Runnable action) {
        List<JsonNode> before = table.rows();
        action.run();
        List<JsonNode> after = table.rows();
        assertThat(after).isNotEqualTo(before);

        // Twice, since the second undo works on what the redo left.
        for (int trip = 0; trip < 2; trip++) {
            table.undo().did(actionType);
            assertThat(table.rows()).isEqualTo(before);
            table.undo().hadNothingToDo();

            table.redo().did(actionType);
            assertThat(table.rows()).isEqualTo(after);
            table.redo().hadNothingToDo();
        }
    }
}
