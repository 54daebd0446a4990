package dev.rowhouse.systemtests.tenants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code -Drowhouse.tenants=200} runs this at the size that docs/reference/tenants.md reports. */
class ManyTenantsTest extends SystemTest {
    private static final int TENANTS = Integer.getInteger("rowhouse.tenants", 2);
    private static final int MOST_CONNECTIONS = 300;

    @Test
    void tenantsAreServedInTurnAndHoldNoConnectionOnceIdle() {
        List<NewTenant> tenants =
                Stream.generate(() -> NewTenant.addTo(rowhouse)).limit(TENANTS).toList();
        List<Table> tables = tenants.stream().map(this::firstTable).toList();
        List<String> pids = pids();
        int peak = 0;

        for (int round = 1; round <= 2; round++) {
            for (int turn = 0; turn < TENANTS; turn++) {
                Table table = tables.get(turn);
                table.deleteRow(table.createRow("Name", "passing"));
                assertThat(table.workspace().trash()).hasSize(round);
                assertThat(table.names()).containsExactly(tenants.get(turn).id());
                peak = Math.max(peak, connectionsTo("%").size());
            }
        }

        System.out.println(TENANTS + " tenants used at most " + peak + " connections.");
        assertThat(peak).isLessThan(MOST_CONNECTIONS);
        assertThat(pids()).as("No service ran out of memory").isEqualTo(pids);
        // Background work opens brief ones of its own, at any moment.
        String last = "%" + tenants.get(TENANTS - 1).id();
        List<String> held = connectionsTo(last);
        assertThat(held).isNotEmpty();
        await().atMost(Installation.PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .until(() -> connectionsTo(last).stream().noneMatch(held::contains));
    }

    private Table firstTable(NewTenant tenant) {
        return User.signUp(anonymous.withHeader("X-Tenant", tenant.id()), "Ada")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things", tenant.id());
    }

    private List<String> pids() {
        return rowhouse.status().services().stream()
                .map(entry -> entry.name() + " " + entry.pid())
                .toList();
    }

    private List<String> connectionsTo(String databases) {
        return rowhouse.sql()
                .column(
                        "select pid from pg_stat_activity where backend_type = 'client backend' and datname like ?",
                        databases);
    }
}
