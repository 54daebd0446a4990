package dev.rowhouse.systemtests.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Files that are no exports, damaged or edited by hand. */
class BadExportsTest extends SystemTest {
    private static final String INVALID = "ERROR_INVALID_FILE";
    private static final String DATABASE = "{\"type\": \"database\", \"name\": \"Fine\"}";

    private Workspace workspace;

    @BeforeEach
    void setUp() {
        workspace = signUp("Ada").createWorkspace("Work");
    }

    @Test
    void whatIsPlainlyNoExportIsRefusedAtOnce() throws IOException {
        byte[] whole = Exports.baserowZip(Exports.shop(workspace));
        Map<byte[], String> causes = Map.of(
                new byte[0],
                "not a workspace export",
                "name,price\nbolt,1".getBytes(UTF_8),
                "not a workspace export",
                Arrays.copyOf(whole, whole.length / 2),
                "cut short",
                Exports.zip(Map.of("photo.png", "")),
                "not a workspace export",
                Exports.zip(Map.of("a.json", DATABASE, "../../a.txt", "")),
                "leads out",
                Exports.zip(Map.of("manifest.json", "{\"format\": \"rowhouse\", \"version\": 2, \"databases\": []}")),
                "Upgrade",
                Exports.zip(Map.of("manifest.json", manifest(""))),
                "lacks \"a.json\"");

        causes.forEach((file, cause) -> assertThat(Exports.send(workspace, file)
                        .fails(400, INVALID)
                        .get("detail")
                        .asText())
                .contains(cause));
    }

    @Test
    void anEntryIsHeldToItsSizeAndItsChecksum() throws IOException {
        assertFails(Exports.announcing(Exports.zip(Map.of("a.json", DATABASE)), 10), "damaged");
        assertFails(
                Exports.zip(Map.of("a.json", DATABASE, "manifest.json", manifest("\"a.json\": \"00\""))), "checksum");
    }

    @Test
    void aBrokenSkeletonFailsTheJobWithItsCauseAndLeavesNothing() throws IOException {
        String shop = Exports.shop(workspace).toString().replace("\"export\":[", "\"export\":[" + DATABASE + ",");

        assertFails(shop.substring(0, shop.length() - 9), "cut short");
        assertFails("{\"name\": \"Bolt\"}", "not a workspace export");
        assertFails(
                shop.replace("{\"id\":9,\"order\"", "{\"id\":3,\"order\""), "Shop / Parts: Two rows have the same id");
        assertFails(shop.replace("Washer", "Spanner"), "\"Name\" must be unique");
        assertFails(shop.replace("Washer", "a\\u0000b"), "NUL");
        assertFails(shop.replace("\"id\":101,", "\"id\":100,"), "field id 100 is used twice");
        assertFails(shop.replace("\"id\":101,", "\"id\":\"1; drop table x\","), "The id of field \"Name\"");
        assertFails(shop.replace("2021-03-05", "2021-02-30"), "created_on of row 3");
        assertThat(rowhouse.sql().column("select id from catalog.application where workspace_id = ?", workspace.id()))
                .isEmpty();
    }

    @Test
    void randomEditsGiveAClearRefusalOrTablesThatWork() throws IOException {
        JsonNode oddities = Exports.json("[null, -1, 0, 202, 20, 1e30, true, '', 'x); --', [], [[1]], {}, {'id': 1}]");
        Random random = new Random(Long.getLong("seed", 13));
        for (int round = 0; round < Integer.getInteger("rounds", 8); round++) {
            ObjectNode shop = Exports.shop(workspace);
            List<String> edits = new ArrayList<>();
            for (int edit = 0; edit < 6; edit++) {
                List<JsonPointer> places = leaves(shop, JsonPointer.empty()).toList();
                JsonPointer leaf = places.get(random.nextInt(places.size()));
                JsonPointer place = random.nextInt(8) == 0 && !leaf.head().matches() ? leaf.head() : leaf;
                JsonNode value = oddities.get(random.nextInt(oddities.size())).deepCopy();
                if (shop.at(place.head()) instanceof ObjectNode parent) {
                    parent.set(place.last().getMatchingProperty(), value);
                } else {
                    shop.withArray(place.head()).set(place.last().getMatchingIndex(), value);
                }
                edits.add(place + " = " + value);
            }
            JsonNode job = Exports.startImport(workspace, shop).ended();
            assertThat(job.get("error_code").asText())
                    .as("%s gave %s", edits, job)
                    .isIn("", INVALID);
            job.get("application_ids").forEach(id -> readAll(new Database(workspace, id.asLong())));
        }
    }

    private static void readAll(Database database) {
        for (long id : Json.ids(Copies.tables(database))) {
            Table table = new Table(database, id);
            assertThat(table.fields()).isNotEmpty();
            assertThat(table.rows()).hasSize((int) table.count());
            JsonNode views =
                    table.user().api().get("database/views/table/" + id + "/").ok();
            views.valueStream()
                    .filter(view -> view.get("type").asText().equals("grid"))
                    .forEach(view -> Exports.rowsOf(table, view.get("name").asText()));
        }
    }

    private static Stream<JsonPointer> leaves(JsonNode node, JsonPointer path) {
        if (node.isEmpty()) {
            return Stream.of(path);
        }
        return node.isArray()
                ? IntStream.range(0, node.size())
                        .boxed()
                        .flatMap(index -> leaves(node.get(index), path.appendIndex(index)))
                : node.propertyStream().flatMap(entry -> leaves(entry.getValue(), path.appendProperty(entry.getKey())));
    }

    private static String manifest(String checksums) {
        return """
                {"version": "1.0.0", "checksums": {%s},
                 "applications": {"database": {"items": [{"files": {"schema": "a.json"}}]}}}""".formatted(checksums);
    }

    private void assertFails(String json, String cause) {
        assertFails(json.getBytes(UTF_8), cause);
    }

    private void assertFails(byte[] file, String cause) {
        JsonNode job = Exports.startImport(workspace, file).ended();
        assertThat(job.get("error_code").asText()).as("%s", job).isEqualTo(INVALID);
        assertThat(job.get("human_readable_error").asText()).contains(cause);
    }
}
