package dev.rowhouse.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

@Alone
class WithoutRedisTest extends SystemTest {
    @Test
    void everythingWorksWhileRedisHangs() {
        assertEverythingWorksAfter(() -> rowhouse.faults().pause("redis"));
    }

    @Test
    void everythingWorksWhileRedisIsDead() {
        assertEverythingWorksAfter(() -> rowhouse.faults().keepDown("redis"));
    }

    @Test
    void whatRedisStillHoldsAfterAnOutageIsNotBelieved() {
        Table table = newTable("one");
        table.row(1);

        rowhouse.faults().pause("redis");
        table.addField("Late", "text", "text_default", "seen");
        rowhouse.faults().resume();

        assertThat(table.cell(1, "Late")).isEqualTo("seen");
    }

    private void assertEverythingWorksAfter(Runnable fault) {
        Table warm = newTable("one", "two");
        warm.rows();
        Table cold = newTable("one", "two");

        fault.run();

        for (Table table : List.of(warm, cold, newTable("one", "two"))) {
            assertThat(table.names()).containsExactly("one", "two");
            table.addField("Qty", "number");
            table.updateRow(1, "Qty", 5);
            table.deleteRow(2);
            assertThat(table.workspace().trash()).hasSize(1);
            table.undo().did("delete_row");
            assertThat(table.column("Qty")).containsExactly("5", null);
        }
    }
}
