package dev.rowhouse.systemtests.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.RawHttp;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@Alone
class LargeBodiesTest extends SystemTest {
    /** Under 2 MB on the wire, and 40 MB as a tree. */
    private static final String DENSE = "{\"items\":[" + "{},".repeat(490_000) + "{}]}";

    @Test
    void bodiesThatTogetherOutgrowTheHeapTakeTurnsAndSlowSendersHoldNobodyUp() throws Exception {
        Table table = newTable("one");
        String batch = table.rowsPath() + "batch/";
        List<SlowClient> slow = new ArrayList<>();
        try {
            for (int i = 0; i < 260; i++) {
                slow.add(SlowClient.ask(rowhouse.port(), table.user(), "POST", batch, 16_000_000));
            }
            List<CompletableFuture<Reply>> replies = IntStream.range(0, 16)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> send(table, batch, i % 2 == 0), work -> new Thread(work).start()))
                    .toList();

            assertThat(table.names()).containsExactly("one");
            replies.forEach(reply -> reply.join().isInvalid("items"));
        } finally {
            for (SlowClient client : slow) {
                client.close();
            }
        }
    }

    private Reply send(Table table, String path, boolean chunked) {
        String body = chunked ? Integer.toHexString(DENSE.length()) + "\r\n" + DENSE + "\r\n0\r\n\r\n" : DENSE;
        List<String> headers = List.of(
                "Authorization: JWT " + table.user().accessToken(),
                "Content-Type: application/json",
                chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + body.length());
        return RawHttp.send(rowhouse.port(), "POST /api/" + path, headers, body.getBytes(UTF_8));
    }
}
