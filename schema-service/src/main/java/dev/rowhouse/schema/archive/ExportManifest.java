package dev.rowhouse.schema.archive;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.RowhouseException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the {@code manifest.json} of a Baserow or a Rowhouse export says.
 *
 * @param checksums the SHA-256 of each file, by name. Only Baserow gives them.
 */
record ExportManifest(List<Item> applications, Map<String, String> checksums) {
    record Item(String type, String name, String file) {}

    static ExportManifest read(InputStream content) throws IOException {
        JsonCursor json = new JsonCursor(content, ExportFormat.MANIFEST, 0);
        ObjectNode keys = Json.object();
        Map<String, String> checksums = new HashMap<>();
        json.requireObject("The top level");
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            switch (key) {
                case "format", "version", "applications", "databases" -> keys.set(key, json.value());
                case "checksums" -> readChecksums(json, checksums);
                default -> json.skip();
            }
        }
        List<Item> applications = keys.has("format") ? ofRowhouse(keys) : ofBaserow(keys);
        if (applications.size() > ExportFormat.DATABASES) {
            throw Outliner.tooManyDatabases();
        }
        return new ExportManifest(applications, checksums);
    }

    private static List<Item> ofRowhouse(ObjectNode keys) {
        if (!keys.path("format").asText().equals(ExportFormat.NAME)
                || !keys.path("databases").isArray()) {
            throw ExportFile.notAnExport();
        }
        if (keys.path("version").asInt() != ExportFormat.VERSION) {
            throw unknownVersion("Rowhouse's", keys, ExportFormat.VERSION + ". Upgrade this installation first.");
        }
        return keys.path("databases")
                .valueStream()
                .map(item -> new Item(
                        ExportFormat.DATABASE,
                        item.path("name").asText(),
                        item.path("file").asText()))
                .toList();
    }

    private static List<Item> ofBaserow(ObjectNode keys) {
        if (!keys.path("applications").isObject()) {
            throw ExportFile.notAnExport();
        }
        if (!keys.path("version").asText().startsWith("1.")) {
            throw unknownVersion("Baserow's", keys, "1.");
        }
        return keys.path("applications")
                .propertyStream()
                .flatMap(type -> type.getValue()
                        .path("items")
                        .valueStream()
                        .map(item -> new Item(
                                type.getKey(),
                                item.path("name").asText(),
                                item.at("/files/schema").asText())))
                .toList();
    }

    private static void readChecksums(JsonCursor json, Map<String, String> checksums) {
        json.requireObject("\"checksums\"");
        long start = json.position();
        for (String name = json.nextKey(); name != null; name = json.nextKey()) {
            checksums.put(name, json.value().asText());
            json.checkSize(start, "The checksums");
            if (checksums.size() > ExportFormat.ENTRIES) {
                throw ZipArchive.tooManyEntries();
            }
        }
    }

    private static RowhouseException unknownVersion(String whose, ObjectNode keys, String known) {
        return ExportFormat.invalid("The export has version "
                + ExportFormat.quote(keys.path("version").asText()) + " of " + whose
                + " format, and this installation reads version " + known);
    }
}
