package dev.rowhouse.systemtests.transfer;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The limits of an imported workspace, each at its limit and one past it. An application of the type {@code builder} is
 * read and counted but then left out, which saves making what it holds.
 */
class ArchiveLimitsTest extends SystemTest {
    private static final String TOO_LARGE = "ERROR_FILE_SIZE_TOO_LARGE";
    private static final String LEFT_OUT = "{\"type\": \"builder\"}";

    private Workspace workspace;

    @BeforeEach
    void createWorkspace() {
        workspace = signUp("Ada").createWorkspace("Work");
    }

    /** Folders count too, and are quicker than so many attachments. */
    @Test
    void entries() throws IOException {
        Map<String, String> entries = new HashMap<>(Map.of("a.json", LEFT_OUT));
        IntStream.range(1, 100_000).forEach(number -> entries.put(number + "/", ""));
        Exports.startImport(workspace, Exports.zip(entries)).finished();

        entries.put("one more", "");
        Exports.send(workspace, Exports.zip(entries)).fails(413, TOO_LARGE);
    }

    /** The sizes are only announced, since the directory decides. */
    @Test
    void theUnpackedSize() throws IOException {
        byte[] noise = new byte[1 << 20];
        new Random(1).nextBytes(noise);
        byte[] small = Exports.zip(Map.of("a.json", LEFT_OUT));
        byte[] large = Exports.zip(Map.of("a.json", Json.write(object("type", "builder", "noise", noise))));

        Map.of(small, 256 << 20, large, 400 * large.length).forEach((zip, limit) -> {
            Exports.startImport(workspace, Exports.announcing(zip, limit)).finished();
            Exports.send(workspace, Exports.announcing(zip, limit + 1)).fails(413, TOO_LARGE);
        });
    }

    @Test
    void applications() {
        endsAt(1_000, count -> nCopies(count, LEFT_OUT).toString());
    }

    @Test
    void tablesFieldsAndOptionsInOneFile() {
        // One table and five fields, which share the rest as options.
        endsAt(
                500_000,
                items -> withFields(IntStream.range(0, 5)
                        .mapToObj(field -> "{\"id\": 1, \"select_options\": "
                                + nCopies((items - 6 + field) / 5, "{\"id\":1}") + "}")
                        .collect(joining(","))));
    }

    @Test
    void theFieldsOfOneTableAsJson() {
        endsAt(32 << 20, bytes -> withFields("{\"id\": 1" + " ".repeat(bytes - "[{\"id\": 1".length()) + "}"));
    }

    @Test
    void warnings() {
        assertThat(warningsAbout(1_000)).hasSize(1_000).last().asString().contains("G999");
        assertThat(warningsAbout(1_001)).hasSize(1_001).last().asString().contains("more warnings than the 1000");
    }

    private List<String> warningsAbout(int unknownFields) {
        List<Object> fields =
                new ArrayList<>(List.of(object("id", 1, "type", "text", "name", "Name", "primary", true)));
        IntStream.range(0, unknownFields)
                .forEach(number -> fields.add(object("id", number + 2, "type", "hologram", "name", "G" + number)));
        Object database = object("type", "database", "tables", List.of(object("id", 1, "fields", fields)));
        return Exports.warnings(start(Json.write(database)).finished());
    }

    private void endsAt(int limit, IntFunction<String> json) {
        start(json.apply(limit)).finished();
        JsonNode job = start(json.apply(limit + 1)).ended();
        assertThat(job.required("error_code").asText()).as("%s", job).isEqualTo(TOO_LARGE);
    }

    private Copies.Job start(String json) {
        return Exports.startImport(workspace, json.getBytes(UTF_8));
    }

    private static String withFields(String fields) {
        return "{\"type\": \"builder\", \"tables\": [{\"id\": 1, \"fields\": [" + fields + "]}]}";
    }
}
