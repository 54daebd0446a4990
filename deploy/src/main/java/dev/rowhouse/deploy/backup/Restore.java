package dev.rowhouse.deploy.backup;

import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.postgres.Session;
import dev.rowhouse.deploy.service.Distribution;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipInputStream;
import javax.sql.DataSource;

/**
 * Fills an empty tenant from a backup. Uploaded files come first, then users' tables, each in a transaction of its own;
 * nothing knows of them yet, so the services can go on running. One last transaction then loads all of Rowhouse's
 * own tables, and the tenant appears whole. A restore that was interrupted is simply run again.
 */
public final class Restore {
    private final DataSource database;
    private final Optional<TenantFiles> files;
    private final TableProgress progress;

    /** @param files empty to leave the uploaded files out */
    public Restore(String databaseUrl, Optional<TenantFiles> files, TableProgress progress) {
        this.files = files;
        this.database = Session.dataSource(databaseUrl);
        this.progress = progress;
    }

    /** @param leftOut the tables that someone had added to Rowhouse's own schemas */
    public record Outcome(List<String> leftOut, int pausedWebhooks) {}

    public Outcome readFrom(Path file, boolean resumeWebhooks) throws IOException, SQLException {
        BackupManifest manifest = Archive.verify(file);
        try (Schemas schemas = Schemas.of(Distribution.current());
                Session session = new Session(database);
                ZipInputStream zip = Archive.open(file)) {
            if (!schemas.knows(manifest.versions())) {
                throw new LaunchException(file + " was made by a later release of Rowhouse. Upgrade this one first.");
            }
            Schemas.requireNoneForeign(session);
            OwnTables.requireEmpty(session);
            if (files.isPresent()) {
                // Before the lock, for which the service that takes them might wait.
                FileEntries.restore(file, files.get());
            }
            // Keeps out the services' migrations, and a second restore.
            session.execute("select pg_advisory_lock(" + Schemas.MIGRATION_LOCK + ")");
            OwnTables.requireEmpty(session);
            dropUserTables(session);
            boolean remade = !Schemas.versionsIn(session).equals(manifest.versions());
            if (remade) {
                session.execute("drop schema if exists " + String.join(", ", Schemas.NAMES) + " cascade");
                schemas.migrate(database, manifest.versions());
            }
            loadUserTables(zip, manifest.userTables());
            List<String> leftOut = new OwnTables(session).load(zip);
            List<String> paused = resumeWebhooks ? List.of() : RestoredWebhooks.pause(session);
            session.execute("commit");
            schemas.migrate(database, schemas.latest());
            RestoredWebhooks.explain(session, paused);
            if (remade || !manifest.versions().equals(schemas.latest())) {
                reconnectServices(session);
            }
            return new Outcome(leftOut, paused.size());
        }
    }

    /** What an interrupted restore has left. */
    private static void dropUserTables(Session session) throws SQLException {
        PostgresCatalog catalog = new PostgresCatalog(session);
        for (long last = 0; catalog.countUserTables() > 0; ) {
            for (PostgresCatalog.Relation table : catalog.userTablesAfter(last, Session.TABLES_PER_CONNECTION)) {
                session.execute("drop table " + table.name());
                last = table.oid();
            }
        }
    }

    private void loadUserTables(ZipInputStream zip, long total) throws IOException, SQLException {
        zip.getNextEntry(); // The manifest.
        progress.reached(0, total);
        for (long done = 0; done < total; ) {
            try (Session writer = new Session(database)) {
                // The last transaction waits for the disk, and so for all of these.
                writer.execute("set synchronous_commit = off");
                for (int count = 0; count < Session.TABLES_PER_CONNECTION && done < total; count++) {
                    zip.getNextEntry();
                    loadUserTable(writer, Archive.header(zip, TableEntry.class), zip);
                    progress.reached(++done, total);
                }
            }
        }
    }

    private static void loadUserTable(Session writer, TableEntry table, InputStream rows)
            throws IOException, SQLException {
        writer.execute("begin");
        writer.execute(table.before());
        writer.copyIn(table.copy(), rows);
        writer.execute(table.after());
        writer.execute("commit");
    }

    /** Their prepared statements were made for schemas that have been replaced. */
    private static void reconnectServices(Session session) throws SQLException {
        session.execute("""
                select pg_terminate_backend(pid, 5000) from pg_stat_activity
                where datname = current_database() and usename = current_user and backend_type = 'client backend'
                    and pid <> pg_backend_pid()""");
    }
}
