package dev.rowhouse.systemtests.tenants;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class UnreachableTenantTest extends SystemTest {
    /** More than the gateway keeps connections to one service. */
    private static final int STUCK_REQUESTS = 300;

    private static NewTenant tenant;
    private static Table theirs;

    @BeforeAll
    static void addTenant(Installation rowhouse) {
        tenant = NewTenant.addTo(rowhouse);
        theirs = User.signUp(Api.of(rowhouse.url()).at("/api/").withHeader("X-Tenant", tenant.id()), "Ada")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things", "theirs");
    }

    @Test
    void aTenantWhoseDatabaseRefusesGetsA503AndComesBackByItself() {
        Table ours = newTable("ours");
        rowhouse.sql().execute("alter database " + tenant.database() + " allow_connections false");
        rowhouse.sql()
                .execute(
                        "select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = ?",
                        tenant.database());

        try {
            theirs.rowsApi().get("").fails(503, "ERROR_SERVICE_UNAVAILABLE");
            theirs.user().api().post("workspaces/", object("name", "More")).fails(503, "ERROR_SERVICE_UNAVAILABLE");
            assertThat(ours.names()).containsExactly("ours");
        } finally {
            rowhouse.sql().execute("alter database " + tenant.database() + " allow_connections true");
        }

        assertThat(theirs.names()).containsExactly("theirs");
    }

    @Test
    void aTenantThatHangsLeavesTheOthersTheirConnections() throws SQLException {
        Table ours = newTable("ours");
        theirs.names();
        Sql sql = tenant.sql(rowhouse);
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest read = HttpRequest.newBuilder(URI.create(theirs.rowsApi().base() + "1/"))
                .header("Authorization", "JWT " + theirs.user().accessToken())
                .header("X-Tenant", tenant.id())
                .build();
        List<CompletableFuture<?>> stuck = new ArrayList<>();

        try (Connection blocker = sql.connect();
                var statement = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            statement.execute("lock table catalog.user_table");
            for (int request = 0; request < STUCK_REQUESTS; request++) {
                stuck.add(http.sendAsync(read, HttpResponse.BodyHandlers.discarding()));
            }
            await().atMost(Installation.PATIENCE)
                    .until(() -> !sql.column(
                                    "select pid from pg_stat_activity where wait_event_type = 'Lock' and datname = ?",
                                    tenant.database())
                            .isEmpty());

            for (int request = 0; request < 20; request++) {
                assertThat(ours.names()).containsExactly("ours");
            }
            assertThat(stuck).anyMatch(request -> !request.isDone());
        }
        stuck.forEach(CompletableFuture::join);
    }
}
