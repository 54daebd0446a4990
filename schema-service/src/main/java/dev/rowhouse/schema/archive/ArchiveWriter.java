package dev.rowhouse.schema.archive;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an export's ZIP from front to back, and holds none of it. Every method blocks. */
public final class ArchiveWriter implements Closeable {
    private final ZipOutputStream zip;
    private final JsonGenerator json;
    private final ObjectNode manifest =
            Json.object().put("format", ExportFormat.NAME).put("version", ExportFormat.VERSION);
    private final ArrayNode databases;

    public ArchiveWriter(Path path, boolean onlyStructure) throws IOException {
        zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(path)));
        // Also keeps even the most repetitive text within the growth that an import allows.
        zip.setLevel(Deflater.BEST_SPEED);
        json = Json.MAPPER.createGenerator(zip).setRootValueSeparator(null);
        databases = manifest.put("created_on", Instant.now().toString())
                .put("only_structure", onlyStructure)
                .putArray("databases");
    }

    /** @param more keys to go before its tables */
    public void startDatabase(String name, ObjectNode more) throws IOException {
        String file = "database_" + (databases.size() + 1) + ".json";
        databases.addObject().put("name", name).put("file", file);
        zip.putNextEntry(new ZipEntry(file));
        startObject(Json.object()
                .put("type", ExportFormat.DATABASE)
                .put("name", name)
                .setAll(more));
        startList("tables");
    }

    public void startObject(ObjectNode keys) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, JsonNode> entry : keys.properties()) {
            json.writeObjectField(entry.getKey(), entry.getValue());
        }
    }

    /** In the open table or database, behind the list before it. */
    public void startList(String key) throws IOException {
        endList();
        json.writeArrayFieldStart(key);
    }

    /** Each is JSON already. */
    public void addItems(List<String> items) throws IOException {
        for (String item : items) {
            json.writeRawValue(item);
        }
    }

    /** Ends the table, or the database if no table is open. */
    public void end() throws IOException {
        endList();
        json.writeEndObject();
        json.flush();
    }

    public void addFile(String name, InputStream content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        content.transferTo(zip);
    }

    public void addManifest() throws IOException {
        zip.putNextEntry(new ZipEntry(ExportFormat.MANIFEST));
        json.writeTree(manifest);
        json.flush();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void endList() throws IOException {
        if (json.getOutputContext().inArray()) {
            json.writeEndArray();
        }
    }
}
