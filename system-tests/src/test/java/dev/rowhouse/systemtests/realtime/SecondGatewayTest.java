package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.accounts.Replica;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SecondGatewayTest extends RealtimeTest {
    private static Replica gateway;

    @BeforeAll
    static void start(Installation rowhouse) throws Exception {
        gateway = Replica.of(rowhouse, "gateway", Map.of("ROWHOUSE_MAX_SOCKETS_PER_USER", "2"));
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @Test
    void aChangeThroughOneGatewayReachesTheSocketsOfBoth() {
        Socket near = connect(ada).watch(table);
        Socket far = open(gateway.url(), ada.accessToken()).accepted().watch(table);

        table.rowsApi()
                .withHeader("WebSocketId", far.id())
                .patch("1/", object("Name", "by far"))
                .ok();
        table.updateRow(1, "Name", "for all");

        assertThat(cells(near.next("rows_updated"), name)).containsExactly("by far");
        assertThat(cells(far.next("rows_updated"), name)).containsExactly("for all");
    }

    @Test
    void aUserHasOnlySoManySocketsAndGetsTheirSeatsBack() {
        Socket first = open(gateway.url(), ada.accessToken()).accepted();
        open(gateway.url(), ada.accessToken()).accepted();

        assertThat(open(gateway.url(), ada.accessToken()).closeCode()).isEqualTo(1013);
        open(gateway.url(), signUp("Bo").accessToken()).accepted();

        assertThat(first.sendText("goodbye").closeCode()).isEqualTo(1008);
        await().until(() -> open(gateway.url(), ada.accessToken()).isGreeted());
    }

    @Test
    void aKeyRotatedThroughOneGatewayEndsAtTheOther() {
        TestToken token = TestToken.create(table.workspace());
        Api far = token.at(Api.of(gateway.url()).at("/api/"));
        far.get(table.rowsPath()).ok();

        token.change("rotate_key", true);

        far.get(table.rowsPath()).fails(401, "ERROR_TOKEN_DOES_NOT_EXIST");
    }
}
