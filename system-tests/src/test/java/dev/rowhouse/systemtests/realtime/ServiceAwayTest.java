package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.accounts.Replica;
import dev.rowhouse.systemtests.deployment.Balancer;
import dev.rowhouse.systemtests.harness.Installation;
import io.vertx.core.Vertx;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A second gateway reaches two services through balancers, so a test decides how long each is away. Killing one would
 * leave that to the machine, and a busy one needs longer for a restart than a gateway waits.
 */
class ServiceAwayTest extends RealtimeTest {
    private static final String PERMISSIONS = "permissions-service";
    private static final String ROWS = "rows-service";

    private static Vertx vertx;
    private static Map<String, Balancer> balancers;
    private static Replica gateway;

    @BeforeAll
    static void start(Installation rowhouse) throws Exception {
        vertx = Vertx.vertx();
        balancers = Map.of(PERMISSIONS, new Balancer(vertx), ROWS, new Balancer(vertx));
        gateway = Replica.of(
                rowhouse,
                "gateway",
                Map.of(
                        "ROWHOUSE_REALTIME_PATIENCE", "30s",
                        "ROWHOUSE_PERMISSIONS_URL", balancers.get(PERMISSIONS).url(),
                        "ROWHOUSE_ROWS_URL", balancers.get(ROWS).url()));
    }

    @AfterAll
    static void stop() {
        gateway.close();
        vertx.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {PERMISSIONS, ROWS})
    void nothingIsLostWhileAServiceIsAway(String service) {
        Socket socket = watchTable();
        Balancer balancer = balancers.get(service);
        balancer.cutOff();

        ada.api().patch(table.workspace().path(), object("name", "Renamed")).ok();
        table.createRowBefore(1, "Name", "first");
        table.updateRow(1, "Name", "second");
        await().until(balancer::hasRefused);
        balancer.add(rowhouse.portOf(service));

        assertThat(socket.next("group_updated").at("/workspace/name").asText()).isEqualTo("Renamed");
        assertThat(cells(socket.next("rows_created"), name)).containsExactly("first");
        assertThat(cells(socket.next("rows_updated"), name)).containsExactly("second");
    }

    @Test
    void aSocketIsClosedRatherThanLeftWithAGapWhenAServiceStaysAway() {
        Socket socket = watchTable();
        balancers.get(ROWS).cutOff();

        table.createRow("Name", "never announced");

        assertThat(socket.closeCode()).isEqualTo(1013);
        assertThat(socket.unread()).isZero();
    }

    private Socket watchTable() {
        balancers.forEach((service, balancer) -> balancer.add(rowhouse.portOf(service)));
        return open(gateway.url(), ada.accessToken()).accepted().watch(table);
    }
}
