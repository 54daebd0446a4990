package dev.rowhouse.systemtests.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Writing, sending and fetching exports of workspaces. */
final class Exports {
    static final String SHEET = "Made of steel.";

    private static final ObjectMapper JSON = new ObjectMapper();

    private Exports() {}

    /** A template with one of nearly everything, whose one person is the workspace's user. */
    static ObjectNode shop(Workspace workspace) throws IOException {
        try (InputStream json = Exports.class.getResourceAsStream("/transfer/shop.json")) {
            String email = workspace.user().email();
            return (ObjectNode) JSON.readTree(new String(json.readAllBytes(), UTF_8)
                    .replace("owner@example.com", email)
                    .replace("OWNER@example.com", email.toUpperCase(Locale.ROOT)));
        }
    }

    /** The template's databases as Baserow packs a workspace, with the one attachment. */
    static byte[] baserowZip(JsonNode template) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>(Map.of("sheet.txt", SHEET));
        List<Object> items = new ArrayList<>();
        for (JsonNode database : template.required("export")) {
            String file = "database__" + items.size() + ".json";
            items.add(Map.of("type", "database", "name", database.get("name"), "files", Map.of("schema", file)));
            entries.put(file, database.toString());
        }
        entries.put(
                "manifest.json",
                Json.write(Map.of("version", "1.0.0", "applications", Map.of("database", Map.of("items", items)))));
        return zip(entries);
    }

    /** JSON written with single quotes. */
    static JsonNode json(String text) throws IOException {
        return JSON.readTree(text.replace('\'', '"'));
    }

    static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** A ZIP of one entry, changed so that its directory gives this unpacked size. */
    static byte[] announcing(byte[] zip, int size) {
        ByteBuffer bytes = ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN);
        int directory = bytes.getInt(zip.length - 6);
        return bytes.putInt(directory + 24, size).array();
    }

    static Map<String, String> unzip(byte[] bytes) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return entries;
    }

    static Reply send(Workspace workspace, byte[] file) {
        return Uploads.send(workspace.user().api(), workspace.path() + "import-file/", Uploads.body("export", file));
    }

    static Copies.Job startImport(Workspace workspace, byte[] file) {
        return Copies.Job.of(workspace.user(), send(workspace, file));
    }

    static Copies.Job startImport(Workspace workspace, JsonNode template) {
        return startImport(workspace, template.toString().getBytes(UTF_8));
    }

    static Database firstDatabase(Workspace workspace, JsonNode job) {
        return new Database(workspace, job.requiredAt("/application_ids/0").asLong());
    }

    /** Asserts that nothing was left out. */
    static Database importWhole(Workspace workspace, byte[] file) {
        JsonNode job = startImport(workspace, file).finished();
        assertThat(warnings(job)).isEmpty();
        return firstDatabase(workspace, job);
    }

    static Database importShop(Workspace workspace) throws IOException {
        return importWhole(workspace, baserowZip(shop(workspace)));
    }

    static List<String> warnings(JsonNode job) {
        return job.requiredAt("/report/warnings")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** Options are keys and values in turn. */
    static Copies.Job startExport(Workspace workspace, Object... options) {
        return Copies.Job.of(
                workspace.user(),
                workspace.user().api().post(workspace.path() + "export/async/", Json.object(options)));
    }

    static JsonNode view(Table table, String name) {
        JsonNode views = View.listWithParts(table);
        assertThat(Json.texts(views, "name")).contains(name);
        return views.get(Json.texts(views, "name").indexOf(name));
    }

    static List<Long> rowsOf(Table table, String view) {
        return Json.ids(table.rowsApi()
                .withQuery("view_id", view(table, view).get("id"))
                .get("")
                .ok()
                .required("results"));
    }
}
