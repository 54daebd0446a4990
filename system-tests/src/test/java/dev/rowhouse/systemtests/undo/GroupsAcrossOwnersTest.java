package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.harness.Installation;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A view is schema-service's and a row is rows-service's, so a group that changes both takes several transactions. */
@Alone
class GroupsAcrossOwnersTest extends SystemTest {

    private static final String[] UNDONE = {"update_view", "update_rows", "update_view"};

    private Table table;
    private View grid;

    @BeforeEach
    void createTable() {
        table = newTable("0").inNewTab();
        grid = View.firstOf(table);
        grid.inNewTab().change("name", "0").ok();
    }

    @Test
    void theGroupIsOneStep() {
        performGroup("1");

        grid.undo().did(UNDONE);
        assertVersion("0");
        grid.redo().did(UNDONE);
        assertVersion("1");
    }

    @Test
    void aRefusalRollsTheFinishedPartForwardAgain() {
        performGroup("1");
        Table theirs = table.inNewTab();
        theirs.updateRow(1, "Name", "theirs");

        grid.undo().wasSkipped();
        assertThat(grid.name()).isEqualTo("1");
        grid.undo().hadNothingToDo();

        theirs.undo().did("update_rows");
        grid.redo().wasSkipped();
        assertVersion("1");
        grid.undo().did(UNDONE);
        assertVersion("0");
    }

    @Test
    void racingUndosEachTakeAWholeGroup() {
        IntStream.rangeClosed(1, 5).forEach(version -> performGroup("" + version));

        inParallel(4, thread -> grid.undo()).forEach(step -> step.did(UNDONE));

        assertVersion("1");
    }

    @Test
    void anOwnerThatDiesLeavesTheGroupAsItWas() throws SQLException {
        performGroup("1");

        Reply reply = undoWhileTheRowIsLocked(() -> rowhouse.faults().kill("rows-service"))
                .join();

        reply.fails(503, "ERROR_SERVICE_UNAVAILABLE");
        assertThat(grid.name()).isEqualTo("1");
        rowhouse.faults().heal();
        grid.undo().did(UNDONE);
        assertVersion("0");
    }

    /** Two tabs are cut off by one crash: one in the middle of a group, and one between its effect and the record. */
    @Test
    void aCrashOfActionsServiceNeitherRepeatsNorLosesAStep() throws SQLException {
        Table single = table.inNewTab();
        single.addField("Qty", "number");
        single.updateRow(1, "Qty", 1);
        single.updateRow(1, "Qty", 2);
        performGroup("1");

        undoWhileTheRowIsLocked(() -> {
                    CompletableFuture<Reply> cutOff = startUndo(single);
                    awaitWaiters(2);
                    rowhouse.faults().kill("actions-service");
                    cutOff.join().hasStatus(503);
                })
                .join()
                .hasStatus(503);
        rowhouse.faults().heal();

        assertThat(table.cell(1, "Qty")).isEqualTo("1");
        single.undo().did("update_rows");
        assertThat(table.cell(1, "Qty")).isNull();

        // With nobody to carry it on, the half that was undone is put back.
        rowhouse.sql()
                .execute(
                        "update actions.action set touched_on = now() - interval '1 minute' where progress is not null");
        Trash.awaitNone(rowhouse, "actions.action where progress is not null");
        assertVersion("1");
        grid.undo().did(UNDONE);
        assertVersion("0");
    }

    private void performGroup(String version) {
        View grouped = grid.as(table.user().inActionGroup());
        grouped.change("name", "on the way").ok();
        grouped.table().updateRow(1, "Name", version);
        grouped.change("name", version).ok();
    }

    private void assertVersion(String version) {
        assertThat(List.of(grid.name(), table.cell(1, "Name"))).containsOnly(version);
    }

    /** The undo has taken its first transaction, and is in its second, when the fault comes. */
    private CompletableFuture<Reply> undoWhileTheRowIsLocked(Runnable fault) throws SQLException {
        try (Connection lock = rowhouse.sql().connect()) {
            lock.setAutoCommit(false);
            lock.createStatement().execute("select from " + table.sqlName() + " for update");
            CompletableFuture<Reply> undo = startUndo(table);
            awaitWaiters(1);
            assertThat(grid.name()).isEqualTo("on the way");
            fault.run();
            return undo;
        }
    }

    private static CompletableFuture<Reply> startUndo(Table tab) {
        return CompletableFuture.supplyAsync(
                () -> tab.user().api().patch("user/undo/", Map.of("scopes", Map.of("table", tab.id()))),
                task -> new Thread(task).start());
    }

    private void awaitWaiters(int count) {
        String waiting = "select pid from pg_stat_activity where wait_event_type = 'Lock' and query like ?";
        await().atMost(Installation.PATIENCE)
                .until(() -> rowhouse.sql()
                                .column(waiting, "%" + table.sqlName() + " %")
                                .size()
                        == count);
    }
}
