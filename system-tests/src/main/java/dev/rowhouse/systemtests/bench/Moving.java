package dev.rowhouse.systemtests.bench;

import dev.rowhouse.systemtests.harness.Installation;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * {@code ./rowhouse bench --moving}: exports a workspace with one large table and imports the file, each beside Postgres's
 * own {@code COPY} of that table. Another table's rows are read all the while.
 */
final class Moving {
    private final Installation rowhouse;
    private final Account account;

    Moving(Installation rowhouse) {
        this.rowhouse = rowhouse;
        this.account = Account.signUp(rowhouse.url());
    }

    int run(int rows) throws IOException {
        System.err.println("Filling a table with " + rows + " rows.");
        SeededTable other = SeededTable.create(account, 100);
        SeededTable table = GrowthTable.fill(rowhouse, account, rows);
        table.awaitSearchIndex(rowhouse.sql());
        rowhouse.sql().execute("vacuum analyze " + table.sqlName());
        String workspace = "/api/workspaces/"
                + rowhouse.sql()
                        .column("select workspace_id from catalog.table_versions where id = ?", table.id())
                        .get(0);
        Path text = Files.createTempFile("rowhouse", ".txt");
        Path zip = Files.createTempFile("rowhouse", ".zip");
        try (Watcher watcher = new Watcher(rowhouse, account, other)) {
            Duration copyOut = Timing.of(() -> copyOut(table, text));
            Duration export = Timing.of(() -> export(workspace, zip));
            Duration copyIn = Timing.of(() -> copyIn(table, text));
            rowhouse.sql().execute("drop table public.bare_moved; checkpoint");
            Duration imported = Timing.of(() -> account.awaitJob(account.upload(workspace + "/import-file/", zip)));
            System.out.printf(
                    Locale.ROOT,
                    "%n%,d rows, %d fields, a ZIP of %d MiB%n%n",
                    rows,
                    SeededTable.FIELDS,
                    Files.size(zip) >> 20);
            System.out.println(Timing.HEADING + "\n" + new Timing("export", export, copyOut) + "\n"
                    + new Timing("import", imported, copyIn));
            System.out.println("\n" + watcher.report());
            return watcher.sawNoFailure() ? 0 : 1;
        } finally {
            Files.delete(text);
            Files.delete(zip);
        }
    }

    private void export(String workspace, Path zip) {
        URI link = URI.create(account.runJob(workspace + "/export/async/", Map.of())
                .required("url")
                .asText());
        try (InputStream content = link.toURL().openStream()) {
            Files.copy(content, zip, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void copyOut(SeededTable table, Path text) {
        try (Connection connection = rowhouse.sql().connect();
                OutputStream file = new BufferedOutputStream(Files.newOutputStream(text))) {
            copier(connection).copyOut("copy " + table.sqlName() + " to stdout", file);
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Into a table with the two indexes that every table has. */
    private void copyIn(SeededTable table, Path text) {
        rowhouse.sql().execute("""
                create table public.bare_moved (like %s, primary key (id));
                create index on public.bare_moved ("order", id) where not trashed""".formatted(table.sqlName()));
        try (Connection connection = rowhouse.sql().connect();
                InputStream file = Files.newInputStream(text)) {
            copier(connection).copyIn("copy public.bare_moved from stdin", file);
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static CopyManager copier(Connection connection) throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}
