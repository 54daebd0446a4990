package dev.rowhouse.systemtests.bench;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.postgresql.copy.CopyManager;
import org.postgresql.core.BaseConnection;

/**
 * {@code ./rowhouse bench --files}: imports a CSV file of ten columns and exports it again, each beside Postgres's own
 * {@code COPY}. The API's times run from the first byte sent to the finished job, and to the last byte received.
 */
final class ImportExport {
    private static final String BOUNDARY = "0b1e2n3c4h";
    private static final String PLAIN = "public.bench_copy";

    private static final String CONTENT = """
            select 'Customer ' || n as name, 'person' || n || '@example.com' as email,
                (array['Oslo', 'São Paulo', 'Paris, TX', 'Zürich', 'Tokyo'])[1 + n %% 5] as city,
                lpad((n * 7 %% 100000)::text, 5, '0') as code, n * 31 %% 1000 as quantity,
                (n * 17 %% 1000000 / 100.0)::numeric(9, 2) as price, date '2015-01-01' + n %% 4000 as day,
                timestamp '2020-01-01' + n * interval '1 minute' as seen, (n %% 3 = 0)::text as active, md5(n::text) as note
            from generate_series(1, %d) n""";

    /** Without the search index, which an imported table gets in the background. */
    private static final String LIKE_A_NEW_TABLE = """
            (like %1$s including all excluding indexes, primary key (id));
            create index on %2$s ("order", id) where not trashed;
            alter table %2$s alter "order" set default lastval()""";

    private final Sql sql;
    private final String url;
    private final Account account;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    ImportExport(Installation rowhouse) {
        this.sql = rowhouse.sql();
        this.url = rowhouse.url();
        this.account = Account.signUp(url);
    }

    int run(int rows) {
        try {
            Path source = Files.createTempFile("rowhouse-bench", ".csv");
            Path result = Files.createTempFile("rowhouse-bench", ".csv");
            try {
                return measure(rows, source, result);
            } finally {
                Files.delete(source);
                Files.delete(result);
                sql.execute("drop table if exists " + PLAIN);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private int measure(int rows, Path source, Path result) throws IOException {
        long workspace = account.post("/api/workspaces/", Map.of("name", "Files"))
                .required("id")
                .asLong();
        JsonNode database = account.post(
                "/api/applications/workspace/" + workspace + "/", Map.of("name", "Files", "type", "database"));
        String newTable = "database/" + database.required("id");

        System.err.println("Warming up.");
        copyOut(CONTENT.formatted(Math.min(rows, 50_000)), source);
        export(importFile(newTable, source), result);
        copyOut(CONTENT.formatted(rows), source);

        System.err.println("Measuring: import and export.");
        AtomicLong table = new AtomicLong();
        Duration imported = settled(() -> table.set(importFile(newTable, source)));
        String name = "data.table_" + table;
        String fields = String.valueOf(sql.column(
                        "select string_agg('field_' || id, ', ' order by position) from catalog.field where table_id = ?",
                        table.get())
                .get(0));
        new SeededTable(table.get(), List.of(), rows).awaitSearchIndex(sql);
        sql.execute("vacuum analyze " + name);
        Duration exported = settled(() -> export(table.get(), result));
        long lines = countLines(result);
        Duration copiedOut =
                settled(() -> copyOut("select id, " + fields + " from " + name + " order by \"order\", id", result));

        System.err.println("Measuring: COPY, and import into a table that exists.");
        Duration copiedBare = copyIn("as select " + fields + " from " + name + " limit 0", fields, source);
        Duration copiedIn = copyIn(LIKE_A_NEW_TABLE.formatted(name, PLAIN), fields, source);
        empty(table.get());
        Duration appended = settled(() -> importFile(table.toString(), source));
        long count = Long.parseLong(
                String.valueOf(sql.column("select count(*) from " + name).get(0)));

        System.out.printf(
                Locale.ROOT,
                "%n%,d rows of 10 columns, %d MiB, %d processors%n%n",
                rows,
                Files.size(source) >> 20,
                Runtime.getRuntime().availableProcessors());
        System.out.println(Timing.HEADING);
        System.out.println(new Timing("import, new", imported, copiedIn));
        System.out.println(new Timing("import, existing", appended, copiedIn));
        System.out.println(new Timing("export", exported, copiedOut));
        System.out.printf(
                Locale.ROOT,
                "%nCOPY into the ten columns alone, with no ids or indexes: %.2f s%n",
                copiedBare.toMillis() / 1000.0);
        if (lines != rows + 1L || count != rows) {
            System.out.println("Void: the export has " + lines + " lines, and the table " + count + " rows.");
            return 1;
        }
        return 0;
    }

    private void empty(long table) {
        sql.execute("truncate data.table_" + table);
        sql.column("select name from data.automatic_indexes where table_id = ?", table)
                .forEach(index -> sql.execute("drop index if exists data." + index));
    }

    private long importFile(String into, Path file) {
        try {
            HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.concat(
                    HttpRequest.BodyPublishers.ofString("--" + BOUNDARY
                            + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"rows.csv\"\r\n\r\n"),
                    HttpRequest.BodyPublishers.ofFile(file),
                    HttpRequest.BodyPublishers.ofString("\r\n--" + BOUNDARY + "--\r\n"));
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create(url + "/api/database/tables/" + into + "/import-file/"))
                    .header("Authorization", account.authorization())
                    .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                    .POST(body)
                    .build();
            JsonNode job = new ObjectMapper()
                    .readTree(http.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                            .join()
                            .body());
            return finished("/api/jobs/" + job.required("id") + "/")
                    .required("table_id")
                    .asLong();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void export(long table, Path file) {
        JsonNode job = account.post("/api/database/export/table/" + table + "/", Map.of("exporter_type", "csv"));
        URI link = URI.create(finished("/api/database/export/" + job.required("id") + "/")
                .required("url")
                .asText());
        http.sendAsync(
                        HttpRequest.newBuilder(link).build(),
                        HttpResponse.BodyHandlers.ofFile(
                                file, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING))
                .join();
    }

    private JsonNode finished(String path) {
        JsonNode job = await().atMost(Duration.ofHours(1))
                .pollInterval(Duration.ofMillis(100))
                .until(
                        () -> account.get(path),
                        reply -> !reply.required("state").asText().matches("pending|started|exporting"));
        if (!job.required("state").asText().equals("finished")) {
            throw new IllegalStateException("A job did not finish: " + job);
        }
        return job;
    }

    private Duration copyIn(String definition, String fields, Path file) {
        sql.execute("drop table if exists " + PLAIN + "; create table " + PLAIN + " " + definition);
        return settled(() -> copy(copier -> {
            try (InputStream content = Files.newInputStream(file)) {
                copier.copyIn("copy " + PLAIN + " (" + fields + ") from stdin with (format csv, header)", content);
            }
        }));
    }

    private void copyOut(String query, Path file) {
        copy(copier -> {
            try (OutputStream content = new BufferedOutputStream(Files.newOutputStream(file))) {
                copier.copyOut("copy (" + query + ") to stdout with (format csv, header)", content);
            }
        });
    }

    private void copy(Copying work) {
        try (Connection connection = sql.connect()) {
            work.with(new CopyManager(connection.unwrap(BaseConnection.class)));
        } catch (SQLException | IOException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** After a checkpoint, so that no step pays for the one before. */
    private Duration settled(Runnable work) {
        sql.execute("checkpoint");
        return Timing.of(work);
    }

    private static long countLines(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.count();
        }
    }

    private interface Copying {
        void with(CopyManager copier) throws SQLException, IOException;
    }
}
