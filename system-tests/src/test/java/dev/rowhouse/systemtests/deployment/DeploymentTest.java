package dev.rowhouse.systemtests.deployment;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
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
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.files.Origin;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Rowhouse as an operator runs it: from the manifests, on an outside Postgres, with replicas. */
@ExtendWith(SharedInstallation.class)
class DeploymentTest {
    private static OperatorsPostgres postgres;
    private static TraceCollector traces;
    private static LocalS3 s3;
    private static Map<String, String> settings;
    private static Cluster cluster;
    private static Map<String, String> secret;
    private static Api anonymous;

    @BeforeAll
    static void deploy(Installation shared, @TempDir Path scratch) throws Exception {
        s3 = new LocalS3();
        postgres = OperatorsPostgres.start(shared);
        traces = new TraceCollector();
        cluster = new Cluster();
        // No Redis listens there. It is only a cache, and tests of the launcher's installation cover it.
        secret = Map.of(
                "ROWHOUSE_SECRET_KEY",
                UUID.randomUUID().toString(),
                "ROWHOUSE_DATABASE_URL",
                postgres.url(),
                "ROWHOUSE_REDIS_URL",
                "redis://127.0.0.1:" + Installation.freePort(),
                "ROWHOUSE_S3_ACCESS_KEY",
                LocalS3.ACCESS_KEY,
                "ROWHOUSE_S3_SECRET_KEY",
                LocalS3.SECRET_KEY);
        settings = new HashMap<>(traces.settings());
        settings.putAll(Map.of(
                "ROWHOUSE_S3_URL",
                s3.url(),
                "ROWHOUSE_FILES_DIRECTORY",
                scratch.toString(),
                "ROWHOUSE_UPLOAD_MEGABYTES",
                "11",
                "ROWHOUSE_FILES_SWEEP",
                "2s"));
        cluster.addReplicas(secret, settings);
        anonymous = Api.of(cluster.service("gateway").url()).at("/api/");
    }

    @AfterAll
    static void remove() throws Exception {
        cluster.close();
        s3.stop();
        traces.close();
        postgres.stop().run();
    }

    @Test
    void replacingEveryPodUnderLoadFailsNoRequestAndLosesNoWrite() {
        Table table = newTable();
        JsonNode file = Uploads.upload(table.user(), "a.txt", "kept".getBytes(UTF_8));
        List<Pod> old = running();
        AtomicBoolean replaced = new AtomicBoolean();
        CompletableFuture<List<List<String>>> load = CompletableFuture.supplyAsync(
                () -> Concurrently.inParallel(2, client -> work(table.inNewTab(), "client " + client, replaced)));
        try {
            cluster.addReplicas(secret, settings);
            convertTrashAndUndo(newTable());
            cluster.terminate(old);
        } finally {
            replaced.set(true);
        }

        List<String> acknowledged = load.join().stream().flatMap(List::stream).toList();
        assertThat(table.names()).isNotEmpty().containsExactlyInAnyOrderElementsOf(acknowledged);
        assertThat(Uploads.textOf(file)).isEqualTo("kept");
    }

    @Test
    void filesOfAnySizeUpToTheLimitAreKeptInS3() {
        User ada = User.signUp(anonymous, "Ada");
        byte[] content = new byte[11 << 20];
        new Random(13).nextBytes(content);

        JsonNode large = Uploads.upload(ada, "large.bin", content);
        JsonNode empty = Uploads.upload(ada, "empty.txt", new byte[0]);
        JsonNode image = Uploads.upload(ada, "a.png", Uploads.image("png", 4, 3));

        assertThat(Arrays.mismatch(Uploads.contentOf(large), content)).isEqualTo(-1);
        assertThat(Uploads.fetch(large.required("url").asText(), "Range", "bytes=6000000-6000002")
                        .body())
                .isEqualTo(Arrays.copyOfRange(content, 6_000_000, 6_000_003));
        assertThat(Uploads.contentOf(empty)).isEmpty();
        assertThat(Uploads.contentOf(image.requiredAt("/thumbnails/small"))).isNotEmpty();
        Uploads.send(ada.api(), Uploads.ROUTE, Uploads.body("larger.bin", new byte[content.length + 1]))
                .fails(413, "ERROR_FILE_SIZE_TOO_LARGE");
        s3.remove("default/attachments/" + large.required("name").asText());
        assertThat(Uploads.fetch(large.required("url").asText()).statusCode()).isEqualTo(404);
    }

    @Test
    void aTemporaryFileGoesWhenItsTimeIsUp() {
        String fresh = "default/temporary/009999999999-a";
        String expired = "default/temporary/001000000000-b";
        s3.put(fresh);
        s3.put(expired);

        await().atMost(Installation.PATIENCE).until(() -> !s3.keys().contains(expired));
        assertThat(s3.keys()).contains(fresh);
    }

    @Test
    void anUploadByUrlNeverReachesLoopbackHoweverItIsSpelt() throws IOException {
        Api api = User.signUp(anonymous, "Ada").api();
        try (Origin origin = new Origin()) {
            String url = origin.serve("/a.txt", 200, 1, new byte[1]);

            for (String host : List.of("127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]")) {
                JsonNode refusal = api.post("user-files/upload-via-url/", object("url", url.replace("127.0.0.1", host)))
                        .fails(400, "ERROR_FILE_URL_COULD_NOT_BE_REACHED");
                assertThat(refusal.required("detail").asText()).contains("ROWHOUSE_ALLOW_PRIVATE_ADDRESSES");
            }
            assertThat(origin.requests()).isZero();
        }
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
