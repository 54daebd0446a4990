package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.accounts.Replica;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SecondGatewayTest extends RealtimeTest {
    private static Replica gateway;

    @BeforeAll
    static void start(Installation rowhouse) throws Exception {
        gateway = Replica.of(
                rowhouse, "gateway", Map.of("ROWHOUSE_MAX_SOCKETS", "6", "ROWHOUSE_MAX_SOCKETS_PER_USER", "4"));
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @Test
    void aChangeThroughOneGatewayReachesTheSocketsOfBoth() {
        Socket near = connect(ada).watch(table);
        Socket far = seat(ada.accessToken()).watch(table);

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
        List<Socket> own = fillSeats(4, ada.accessToken());
        seat(signUp("Bo").accessToken());

        assertThat(own.get(0).sendText("goodbye").closeCode()).isEqualTo(1008);
        seat(ada.accessToken());
    }

    @Test
    void visitorsGetHalfTheSeatsAndUsersTheRest() {
        fillSeats(3, "anonymous");
        fillSeats(3, ada.accessToken());
    }

    @Test
    void aKeyRotatedThroughOneGatewayEndsAtTheOther() {
        TestToken token = TestToken.create(table.workspace());
        Api far = token.at(Api.of(gateway.url()).at("/api/"));
        far.get(table.rowsPath()).ok();

        token.change("rotate_key", true);

        far.get(table.rowsPath()).fails(401, "ERROR_TOKEN_DOES_NOT_EXIST");
    }

    /** Asserts that so many more sockets are accepted, and that the next is turned away. */
    private List<Socket> fillSeats(int seats, String token) {
        List<Socket> seated = Stream.generate(() -> seat(token)).limit(seats).toList();
        assertThat(open(gateway.url(), token).closeCode()).isEqualTo(1013);
        return seated;
    }

    /** The gateway frees the seat of a closed socket a moment later, so this may take several tries. */
    private Socket seat(String token) {
        return await().atMost(Installation.PATIENCE)
                .pollInSameThread()
                .until(() -> open(gateway.url(), token), Socket::isGreeted)
                .accepted();
    }
}
