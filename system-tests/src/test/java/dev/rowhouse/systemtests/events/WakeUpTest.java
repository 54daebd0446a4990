package dev.rowhouse.systemtests.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@Alone
class WakeUpTest extends SystemTest {
    /** Two of these are shorter than the minute between sweeps, so a sweep can explain one delivery but not all three. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @Test
    void consumersLearnOfAChangeWithoutBeingAsked() {
        Table table = newTable("bolt", "nut", "washer");

        for (int row = 1; row <= 3; row++) {
            table.deleteRow(row);

            int deleted = row;
            await().atMost(PATIENCE).untilAsserted(() -> {
                assertThat(rowhouse.sql().column("select id from trash.entry where table_id = ?", table.id()))
                        .hasSize(deleted);
                assertThat(rowhouse.sql()
                                .column(
                                        "select id from actions.action where scope = ? and type = 'delete_row'",
                                        "table" + table.id()))
                        .hasSize(deleted);
            });
        }
    }
}
