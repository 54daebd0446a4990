package dev.rowhouse.systemtests.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.StatementLog;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Once rows-service knows a table and a caller, it needs nothing but Postgres. */
@Alone
class WarmPathTest extends SystemTest {
    private Table table;
    private View view;

    @BeforeEach
    void warmUp() {
        table = newTable("one");
        table.updateRow(1, "Name", "warm");
        table.row(1);
        table.rows();
        view = View.firstOf(table);
        view.names();
    }

    @Test
    void readsAndUpdatesCallNoOtherService() {
        rowhouse.faults().pause("schema-service", "permissions-service", "redis");

        table.updateRow(1, "Name", "alone");

        assertThat(table.cell(1, "Name")).isEqualTo("alone");
        assertThat(table.names()).containsExactly("alone");
        assertThat(view.names()).containsExactly("alone");
    }

    @Test
    void changingAViewLeavesTheTableAndOtherViewsWarm() {
        View.create(table, "grid").set(table.field("Name"), "width", 321);
        rowhouse.faults().pause("schema-service", "permissions-service", "redis");

        assertThat(table.names()).containsExactly("warm");
        assertThat(view.names()).containsExactly("warm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/", "", "?view_id=%d"})
    void aReadIsOneStatement(String path) {
        try (StatementLog log = new StatementLog(rowhouse)) {
            // Housekeeping may add a statement to one attempt, but nothing can take one away.
            await().pollInSameThread()
                    .untilAsserted(() -> assertThat(log.sentBy(
                                    "rows-service",
                                    () -> table.rowsApi()
                                            .get(path.formatted(view.id()))
                                            .ok()))
                            .singleElement()
                            .asString()
                            .contains("table_" + table.id()));
        }
    }
}
