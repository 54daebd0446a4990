package dev.rowhouse.systemtests.faults;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Installation;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@Alone
class OverloadTest extends SystemTest {
    private static final int UNDER_WAY_AND_WAITING = 256 + 2_000;
    private static final int TOO_MANY = 5;

    @Test
    void theGatewayShedsWhatAServiceCannotTakeAndRecovers() {
        Table table = newTable("one");
        // A slow rows-service sheds too, once 160 requests wait for one table.
        List<Table> tables = Stream.of("A", "B", "C", "D")
                .map(name -> table.database().createTable(name, "one"))
                .toList();
        tables.forEach(each -> each.row(1));
        rowhouse.faults().pause("rows-service");
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        List<CompletableFuture<HttpResponse<String>>> replies = IntStream.range(0, UNDER_WAY_AND_WAITING + TOO_MANY)
                .mapToObj(number -> read(tables.get(number % tables.size())))
                .map(request -> http.sendAsync(request, HttpResponse.BodyHandlers.ofString()))
                .toList();

        await().atMost(Installation.PATIENCE)
                .until(() -> replies.stream().filter(CompletableFuture::isDone).count() >= TOO_MANY);
        assertThat(replies.stream().filter(CompletableFuture::isDone).map(CompletableFuture::join))
                .allMatch(reply -> reply.headers().firstValue("Retry-After").isPresent());
        assertThat(table.fields()).as("another service goes on").hasSize(1);
        rowhouse.faults().resume();
        Map<Integer, Long> statuses =
                replies.stream().collect(groupingBy(reply -> reply.join().statusCode(), counting()));
        assertThat(statuses).containsOnlyKeys(200, 503);
        assertThat(statuses.get(200)).isGreaterThan(UNDER_WAY_AND_WAITING / 2);
        assertThat(table.names()).containsExactly("one");
    }

    private HttpRequest read(Table table) {
        return HttpRequest.newBuilder(URI.create(rowhouse.url() + "/api/" + table.rowsPath() + "1/"))
                .header("Authorization", "JWT " + table.user().accessToken())
                .build();
    }
}
