package dev.rowhouse.systemtests.deployment;

import static dev.rowhouse.systemtests.servers.OwnPostgres.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Concurrently;
import dev.rowhouse.systemtests.SharedInstallation;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import dev.rowhouse.systemtests.servers.Certificates;
import dev.rowhouse.systemtests.servers.OwnPostgres;
import dev.rowhouse.systemtests.servers.PgBouncer;
import dev.rowhouse.systemtests.servers.TlsRedis;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * An installation on servers as a provider runs them: only TLS, by a private authority, with a generated password, a
 * publication, and a standby behind one address. The failover ends the primary, so the order matters.
 */
@ExtendWith(SharedInstallation.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OutsideServersTest {
    private static final Deque<AutoCloseable> STARTED = new ArrayDeque<>();
    private static Vertx vertx;
    private static OwnPostgres primary;
    private static OwnPostgres standby;
    private static Balancer address;
    private static String redisUrl;
    private static Installation rowhouse;

    private final List<String> acknowledged = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void start(Installation shared, @TempDir Path folder) throws IOException {
        Certificates certificates = Certificates.makeIn(folder);
        vertx = Vertx.vertx();
        STARTED.push(vertx::close);
        primary = started(OwnPostgres.start(shared, certificates, """
                hostssl all rowhouse 127.0.0.1/32 scram-sha-256
                host all pooled 127.0.0.1/32 scram-sha-256
                """));
        List.of("rowhouse", "pooled").forEach(primary::addUser);
        primary.sql("postgres").execute("create database rowhouse owner rowhouse");
        primary.sql("rowhouse").execute("create publication everything for all tables");
        standby = started(primary.startStandby());
        address = new Balancer(vertx);
        address.add(primary.port());
        String root = "sslrootcert=" + certificates.of("authority");
        int redisPort = started(TlsRedis.start(shared, certificates)).port();
        redisUrl = "rediss://:%s@localhost:%d?%s".formatted(PASSWORD, redisPort, root);
        String databaseUrl = "postgresql://rowhouse:%s@localhost:%d/rowhouse?sslmode=verify-full&%s"
                .formatted(PASSWORD, address.port(), root);
        rowhouse = started(Installation.throwAway(Map.of(
                "ROWHOUSE_DATABASE_URL",
                databaseUrl,
                "ROWHOUSE_REDIS_URL",
                redisUrl,
                "ROWHOUSE_OPEN_SIGN_UP",
                "true",
                "ROWHOUSE_PASSWORD_COST",
                "4")));
    }

    @AfterAll
    static void stop() throws Exception {
        while (!STARTED.isEmpty()) {
            STARTED.pop().close();
        }
    }

    @Test
    @Order(1)
    void theServicesListenAndCacheOverTls() {
        Table table = newTable("default");
        table.createRow("Name", "first");

        // A changed field is a new definition to cache, in case Redis was slow to connect and is being left alone.
        eventually(() -> {
            table.field("Name").change("description", UUID.randomUUID().toString());
            return table.count() == 1 && TlsRedis.countKeys(vertx, redisUrl) > 0;
        });
        assertThat(primary.sql("rowhouse").column("""
                        select ssl from pg_stat_ssl join pg_stat_activity using (pid) where query like 'listen %'""")).containsOnly("t");
    }

    @Test
    @Order(2)
    void aTenantWorksThroughPgBouncer(@TempDir Path folder) throws IOException {
        primary.sql("postgres").execute("create database pooled owner pooled");
        String url = started(PgBouncer.before(primary, "pooled")).url("pooled");
        admin("create-tenant", "pooled", "--database-url=" + url);
        Table table = newTable("pooled");

        // More at once than it has connections.
        Concurrently.inParallel(24, client -> {
            Table own = table.inNewTab();
            own.deleteRow(own.createRow("Name", "row " + client));
            own.workspace().trash();
            own.undo().did("delete_row");
            return own.fields();
        });

        assertThat(table.names()).hasSize(24);
        admin("backup", folder.resolve("pooled.zip").toString(), "--tenant=pooled");
        assertThat(admin("list-tenants")).contains("/pooled").doesNotContain("s3cret");
    }

    @Test
    @Order(3)
    void aPromotedStandbyLosesAndRepeatsNothingThatItHadReceived() {
        Table table = newTable("default");
        String name = table.field("Name").column();
        Sql promoted = standby.sql("rowhouse");
        AtomicBoolean stop = new AtomicBoolean();
        var writing = CompletableFuture.runAsync(() -> Concurrently.inParallel(3, writer -> write(table, stop)));
        List<String> received;
        int beforePromotion;
        try {
            awaitWrites(writing);
            received = List.copyOf(acknowledged);
            String written = primary.sql("rowhouse")
                    .column("select pg_current_wal_lsn()")
                    .get(0);
            eventually(() -> promoted.column("select pg_last_wal_receive_lsn() >= ?::pg_lsn", written)
                    .contains("t"));
            // The standby falls behind, so the services have seen transactions that it will never have.
            promoted.execute("alter system set primary_conninfo = ''");
            promoted.execute("select pg_reload_conf()");
            awaitWrites(writing);
            primary.close();
            address.remove(primary.port());
            promoted.execute("select pg_promote()");
            beforePromotion = acknowledged.size();
            address.add(standby.port());
            awaitWrites(writing);
        } finally {
            stop.set(true);
        }
        writing.join();

        List<String> rows = promoted.column("select " + name + " from " + table.sqlName());
        assertThat(rows)
                .doesNotHaveDuplicates()
                .containsAll(received)
                .containsAll(acknowledged.subList(beforePromotion, acknowledged.size()));
        List<String> trashed = promoted.column("select id from " + table.sqlName() + " where trashed order by id");
        await().atMost(Installation.PATIENCE).untilAsserted(() -> {
            assertThat(promoted.column("select item_id from trash.entry where table_id = ? order by 1", table.id()))
                    .isEqualTo(trashed);
            assertThat(promoted.column(
                            "select action_type from actions.audit_entry where workspace_id = ?",
                            table.workspace().id()))
                    .filteredOn(type -> type.endsWith("_row"))
                    .hasSize(rows.size() + trashed.size());
        });
        assertThat(admin("check")).contains("Nothing is wrong.");
    }

    @Test
    @Order(4)
    void noLogOrMessageHasThePassword() throws IOException {
        String url = "postgresql://rowhouse:" + PASSWORD + "@127.0.0.1:" + Installation.freePort() + "/db";
        for (String mistake : List.of("--database-url=" + url, "--database-url=x" + url, "--databse-url=" + url)) {
            var refusal = rowhouse.launcher().run("admin", "create-tenant", "other", mistake);
            assertThat(refusal.status()).isNotZero();
            assertThat(refusal.output()).doesNotContain("s3cret");
        }
        for (String service : Cluster.SERVICES) {
            assertThat(Files.readString(rowhouse.logFile(service)))
                    .contains("Listening on")
                    .doesNotContain("s3cret");
        }
    }

    /** Creates and deletes rows, whatever becomes of a request. */
    private boolean write(Table table, AtomicBoolean stop) {
        while (!stop.get()) {
            String name = UUID.randomUUID().toString();
            var reply = table.rowsApi().post("", Map.of("Name", name));
            if (reply.status() == 200) {
                acknowledged.add(name);
                table.rowsApi().delete(reply.json().required("id") + "/");
            } else {
                reply.hasStatus(503);
            }
        }
        return true;
    }

    private void awaitWrites(CompletableFuture<Void> writing) {
        int target = acknowledged.size() + 15;
        eventually(() -> acknowledged.size() >= target || writing.isDone());
        writing.getNow(null); // Throws what ended the writers.
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Installation.PATIENCE).until(condition);
    }

    private static String admin(String... arguments) {
        var command = new ArrayList<>(List.of("admin"));
        command.addAll(List.of(arguments));
        return rowhouse.launcher().run(command.toArray(String[]::new)).orThrow();
    }

    private static Table newTable(String tenant) {
        return User.signUp(Api.of(rowhouse.url()).at("/api/").withHeader("X-Tenant", tenant), "Ada")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things");
    }

    private static <T extends AutoCloseable> T started(T server) {
        STARTED.push(server);
        return server;
    }
}
