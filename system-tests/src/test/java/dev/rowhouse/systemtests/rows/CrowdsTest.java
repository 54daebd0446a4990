package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.SharedInstallation.REPLICAS;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Installation;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Many requests at once must not take what the others need. */
@Alone
class CrowdsTest extends SystemTest {
    private static final int MORE_THAN_THE_POOL = 24 * REPLICAS;
    private static final int SHARE_OF_ONE_TABLE = 12;

    @Test
    void requestsThatWaitForALockedTableLeaveConnectionsForOthers() throws SQLException {
        Table locked = newTable("one");
        Table free = locked.database().createTable("Free", "two");
        locked.row(1);
        CompletableFuture<List<JsonNode>> waiting;
        try (Connection locker = rowhouse.sql().connect();
                Statement statement = locker.createStatement()) {
            locker.setAutoCommit(false);
            statement.execute("lock table " + locked.sqlName());
            waiting = CompletableFuture.supplyAsync(() -> inParallel(MORE_THAN_THE_POOL, thread -> locked.row(1)));
            await().atMost(Installation.PATIENCE).until(() -> waitingFor(locked) >= SHARE_OF_ONE_TABLE);

            free.updateRow(1, "Name", "served");

            assertThat(free.names()).containsExactly("served");
            assertThat(waitingFor(locked)).isBetween(SHARE_OF_ONE_TABLE, SHARE_OF_ONE_TABLE * REPLICAS);
        }
        assertThat(texts(waiting.join(), "Name")).hasSize(MORE_THAN_THE_POOL).containsOnly("one");
    }

    @Test
    void largePagesThatWouldNotFitInTheHeapTogetherTakeTurns() {
        Table table = newTable();
        String notes = table.addField("Notes", "long_text").column();
        rowhouse.sql()
                .execute("insert into " + table.sqlName() + " (" + notes
                        + ") select repeat('x', 1000000) from generate_series(1, 25)");

        // This client drops the bodies, which would not fit in the test's heap either.
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest list = HttpRequest.newBuilder(URI.create(table.rowsApi().base()))
                .header("Authorization", "JWT " + table.user().accessToken())
                .build();

        assertThat(inParallel(
                        10,
                        thread -> client.sendAsync(list, HttpResponse.BodyHandlers.discarding())
                                .join()
                                .statusCode()))
                .containsOnly(200);
    }

    private int waitingFor(Table table) {
        return rowhouse.sql().column("""
                select pid from pg_locks join pg_stat_activity using (pid)
                where relation = ?::regclass and not granted and application_name = 'rows-service'""", table.sqlName()).size();
    }
}
