package dev.rowhouse.systemtests.deployment;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.systemtests.Concurrently;
import dev.rowhouse.systemtests.SharedInstallation;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Rowhouse as an operator runs it: from the manifests, on an outside Postgres, with replicas. */
@ExtendWith(SharedInstallation.class)
class DeploymentTest {
    private static OperatorsPostgres postgres;
    private static TraceCollector traces;
    private static Cluster cluster;
    private static Map<String, String> secret;
    private static Api anonymous;

    @BeforeAll
    static void deploy(Installation shared) throws IOException {
        postgres = OperatorsPostgres.start(shared);
        traces = new TraceCollector();
        cluster = new Cluster();
        // No Redis listens there. It is only a cache, and tests of the launcher's installation cover it.
        secret = Map.of(
                "ROWHOUSE_SECRET_KEY", UUID.randomUUID().toString(),
                "ROWHOUSE_DATABASE_URL", postgres.url(),
                "ROWHOUSE_REDIS_URL", "redis://127.0.0.1:" + Installation.freePort());
        cluster.addReplicas(secret, traces.settings());
        anonymous = Api.of(cluster.service("gateway").url()).at("/api/");
    }

    @AfterAll
    static void remove() {
        cluster.close();
        traces.close();
        postgres.stop().run();
    }

    @Test
    void replacingEveryPodUnderLoadFailsNoRequestAndLosesNoWrite() {
        Table table = newTable();
        List<Pod> old = running();
        AtomicBoolean replaced = new AtomicBoolean();
        CompletableFuture<List<List<String>>> load = CompletableFuture.supplyAsync(
                () -> Concurrently.inParallel(2, client -> work(table.inNewTab(), "client " + client, replaced)));
        try {
            cluster.addReplicas(secret, traces.settings());
            convertTrashAndUndo(newTable());
            cluster.terminate(old);
        } finally {
            replaced.set(true);
        }

        List<String> acknowledged = load.join().stream().flatMap(List::stream).toList();
        assertThat(table.names()).isNotEmpty().containsExactlyInAnyOrderElementsOf(acknowledged);
    }

    @Test
    void aTraceFollowsARequestThroughTheServices() {
        Table table = newTable();
        String trace = UUID.randomUUID().toString().replace("-", "");

        table.rowsApi()
                .withHeader("traceparent", "00-" + trace + "-00f067aa0ba902b7-01")
                .get("")
                .ok();

        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(traces.servicesIn(trace))
                        .contains("gateway", "rows-service", "schema-service", "permissions-service"));
    }

    @Test
    void logsAreJsonWithTheTenantAndTheRequestsIdAndNoSecret() {
        Table table = newTable();
        String id = table.rowsApi()
                .withQuery("search", "private words")
                .get("")
                .hasStatus(200)
                .header("X-Request-Id");

        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(logLines("rows-service").filter(line -> line.contains(id)))
                        .anySatisfy(line -> {
                            JsonNode entry = new ObjectMapper().readTree(line);
                            assertThat(entry.at("/mdc/tenant").asText()).isEqualTo("default");
                            assertThat(entry.at("/mdc/request_id").asText()).isEqualTo(id);
                            assertThat(entry.path("message").asText())
                                    .startsWith("GET /api/database/rows/table/{id}/ 200");
                        }));
        assertThat(Cluster.SERVICES.stream().flatMap(DeploymentTest::logLines).collect(joining("\n")))
                .doesNotContain(
                        "private",
                        User.PASSWORD,
                        table.user().accessToken(),
                        secret.get("ROWHOUSE_SECRET_KEY"),
                        URI.create(postgres.url()).getUserInfo().split(":")[1]);
    }

    private static Table newTable() {
        return User.signUp(anonymous, "Ada")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things");
    }

    /** Each turn passes through all six services. */
    private static List<String> work(Table table, String client, AtomicBoolean stop) {
        List<String> written = new ArrayList<>();
        while (!stop.get()) {
            String name = client + " row " + written.size();
            table.deleteRow(table.createRow("Name", name));
            table.workspace().trash();
            table.undo().did("delete_row");
            table.fields();
            written.add(name);
        }
        return written;
    }

    private static void convertTrashAndUndo(Table table) {
        Field code = table.addField("Code", "text");
        long row = table.createRow("Name", "Bond", "Code", "007");
        table.user().api().patch(code.path(), object("type", "number")).ok();
        assertThat(table.cell(row, "Code")).isEqualTo("7");
        table.undo().did("update_field");
        table.delete();
        table.user().restore("table", table.id()).noContent();
        assertThat(table.rowsApi()
                        .withQuery("search", "007")
                        .get("")
                        .ok()
                        .path("count")
                        .asInt())
                .isOne();
    }

    private static List<Pod> running() {
        return cluster.pods().stream().filter(pod -> pod.process().isAlive()).toList();
    }

    private static Stream<String> logLines(String service) {
        return cluster.pods().stream()
                .filter(pod -> pod.service().equals(service))
                .flatMap(pod -> pod.logLines().stream());
    }
}
