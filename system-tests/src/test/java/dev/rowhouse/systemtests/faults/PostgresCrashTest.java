package dev.rowhouse.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Installation;
import org.junit.jupiter.api.Test;

@Alone
class PostgresCrashTest extends SystemTest {
    @Test
    void theServicesCarryOnOncePostgresIsBack() {
        Table table = newTable("one");
        table.updateRow(1, "Name", "committed");

        rowhouse.faults().kill("postgres");
        rowhouse.awaitReady();

        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(table.names()).containsExactly("committed"));
        table.undo().did("update_rows");
        assertThat(table.names()).containsExactly("one");
    }
}
