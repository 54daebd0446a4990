package dev.rowhouse.systemtests.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.StatementLog;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Once rows-service knows a table and a caller, it needs nothing but Postgres. */
class WarmPathTest extends SystemTest {
    private Table table;

    @BeforeEach
    void warmUp() {
        table = newTable("one");
        table.updateRow(1, "Name", "warm");
        table.row(1);
        table.rows();
    }

    @Test
    void readsAndUpdatesCallNoOtherService() {
        rowhouse.faults().pause("schema-service", "permissions-service", "redis");

        table.updateRow(1, "Name", "alone");

        assertThat(table.cell(1, "Name")).isEqualTo("alone");
        assertThat(table.names()).containsExactly("alone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/", ""})
    void aReadIsOneStatement(String path) {
        try (StatementLog log = new StatementLog(rowhouse)) {
            // Housekeeping may add a statement to one attempt, but nothing can take one away.
            await().pollInSameThread()
                    .untilAsserted(() -> assertThat(log.sentBy(
                                    "rows-service",
                                    () -> table.rowsApi().get(path).ok()))
                            .singleElement()
                            .asString()
                            .contains("table_" + table.id()));
        }
    }
}
