package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import org.junit.jupiter.api.Test;

class UndoRacesTest extends SystemTest {
    @Test
    void racingUndosEachTakeTheirOwnStep() {
        Table table = newTable("version 0").inNewTab();
        for (int version = 1; version <= 8; version++) {
            table.updateRow(1, "Name", "version " + version);
        }

        inParallel(6, thread -> table.undo()).forEach(step -> step.did("update_rows"));

        assertThat(table.names()).containsExactly("version 2");
    }

    /** With several writers, events commit out of the order of their ids. */
    @Test
    void anUndoStraightAfterAWriteNeverMisses() {
        String[] names = {"a", "b", "c", "d", "e", "f"};
        Table table = newTable(names);

        inParallel(names.length, thread -> {
            Table tab = table.inNewTab();
            for (int round = 0; round < 25; round++) {
                tab.updateRow(thread + 1, "Name", "round " + round);
                tab.undo().did("update_rows");
                assertThat(tab.cell(thread + 1, "Name")).isEqualTo(names[thread]);
            }
            return thread;
        });

        assertThat(table.names()).containsExactly(names);
    }
}
