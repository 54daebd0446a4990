package dev.rowhouse.systemtests.sheets;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.copies.Copies;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Importing and exporting. Options are keys and values in turn. */
public final class Sheets {
    private Sheets() {}

    /** A file to upload. */
    public record File(String name, byte[] content) {}

    public static File csv(String... lines) {
        return new File("parts.csv", String.join("\n", lines).getBytes(UTF_8));
    }

    static File json(String text) {
        return new File("parts.json", text.replace('\'', '"').getBytes(UTF_8));
    }

    static Reply preview(Database database, File file, Object... options) {
        return send(database.user(), database.tablesPath() + "import-file/?preview=true", file, options);
    }

    static Reply preview(Table table, File file, Object... options) {
        return send(table.user(), table.path() + "import-file/?preview=true", file, options);
    }

    static Copies.Job start(Database database, File file, Object... options) {
        return job(database.user(), send(database.user(), database.tablesPath() + "import-file/", file, options));
    }

    public static Copies.Job start(Table table, File file, Object... options) {
        return job(table.user(), send(table.user(), table.path() + "import-file/", file, options));
    }

    static Table importAsTable(Database database, File file, Object... options) {
        return new Table(
                database,
                start(database, file, options).finished().required("table_id").asLong());
    }

    /** Gives the report. */
    public static JsonNode importInto(Table table, File file, Object... options) {
        return start(table, file, options).finished().required("report");
    }

    /** Gives the route of the export, once it has ended. */
    static Api startExport(Table table, String type, Object... options) {
        Map<String, Object> body = object("exporter_type", type);
        body.putAll(object(options));
        Copies.Job job = job(table.user(), table.user().api().post("database/export/table/" + table.id() + "/", body));
        job.ended();
        return table.user().api().at("database/export/" + job.id() + "/");
    }

    static File export(Table table, String type, Object... options) {
        JsonNode export = startExport(table, type, options).get("").ok();
        assertThat(export.required("state").asText()).as("%s", export).isEqualTo("finished");
        return new File(
                export.required("exported_file_name").asText(),
                Uploads.fetch(export.required("url").asText()).body());
    }

    static List<String> exportLines(Table table, Object... options) {
        return List.of(new String(export(table, "csv", options).content(), UTF_8)
                .substring(1)
                .split("\r\n"));
    }

    /** So many rows, with the names "row 1", "row 2" and so on. */
    public static File manyNames(int rows) {
        return csv(
                Stream.concat(Stream.of("Name"), IntStream.rangeClosed(1, rows).mapToObj(n -> "row " + n))
                        .toArray(String[]::new));
    }

    static List<String> badLines(JsonNode report) {
        return report.required("failing_rows")
                .propertyStream()
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    static Reply send(User user, String path, File file, Object... options) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(("--" + Uploads.BOUNDARY + "\r\nContent-Disposition: form-data; name=\"options\"\r\n\r\n"
                        + Json.write(object(options)) + "\r\n")
                .getBytes(UTF_8));
        body.writeBytes(Uploads.body(file.name(), file.content()));
        return Uploads.send(user.api(), path, body.toByteArray());
    }

    private static Copies.Job job(User user, Reply started) {
        return new Copies.Job(user, started.ok().required("id").asLong());
    }
}
