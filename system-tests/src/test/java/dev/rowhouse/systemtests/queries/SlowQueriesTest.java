package dev.rowhouse.systemtests.queries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A lock on the table makes a query as slow as a test needs. */
class SlowQueriesTest extends SystemTest {
    private Table table;
    private Connection locker;

    @BeforeEach
    void lockTheTable() throws SQLException {
        table = newTable("one");
        table.rows();
        locker = rowhouse.sql().connect();
        locker.setAutoCommit(false);
        try (Statement statement = locker.createStatement()) {
            statement.execute("lock table " + table.sqlName());
        }
    }

    @AfterEach
    void unlock() throws SQLException {
        locker.close();
    }

    @Test
    void aQueryIsCancelledWhenItsClientHangsUp() throws IOException {
        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), rowhouse.port())) {
            String request =
                    "GET /api/" + table.rowsPath() + "?search=one HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: JWT "
                            + table.user().accessToken() + "\r\n\r\n";
            client.getOutputStream().write(request.getBytes(UTF_8));
            await().atMost(Installation.PATIENCE).until(() -> !waitingQueries().isEmpty());
        }

        // Sooner than the time limit, which would end the query too.
        await().atMost(Duration.ofSeconds(15)).until(() -> waitingQueries().isEmpty());
    }

    /** Postgres reports a statement that it cancels in the same way as one that runs out of time. */
    @Test
    void aQueryThatPostgresStopsIsAnsweredWithTheTimeLimit() {
        CompletableFuture<Reply> reply = CompletableFuture.supplyAsync(Listing.of(table, "search", "one")::reply);
        await().atMost(Installation.PATIENCE).until(() -> !waitingQueries().isEmpty());

        rowhouse.sql()
                .execute(
                        "select pg_cancel_backend(?::integer)", waitingQueries().get(0));

        assertThat(reply.join()
                        .fails(503, "ERROR_QUERY_TIMEOUT")
                        .required("detail")
                        .asText())
                .contains("20 s");
    }

    private List<String> waitingQueries() {
        return rowhouse.sql().column("""
                select pid from pg_locks join pg_stat_activity using (pid)
                where relation = ?::regclass and not granted and application_name = 'rows-service'""", table.sqlName());
    }
}
