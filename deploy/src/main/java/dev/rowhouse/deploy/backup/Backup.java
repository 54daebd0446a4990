package dev.rowhouse.deploy.backup;

import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.postgres.Session;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;

/**
 * Writes a tenant's database to one file, as it was at one moment, while writes go on. One transaction holds that moment,
 * and each user's table is read in another that borrows its snapshot, so no number of tables runs Postgres out of locks.
 */
public final class Backup {
    private static final int ATTEMPTS = 3;

    /** What Postgres says of a table or a column that has gone, and what {@link #requireSameFile} says. */
    private static final Set<String> CHANGED_MEANWHILE = Set.of("42P01", "42703", "40001");

    private final DataSource database;
    private final Optional<TenantFiles> files;
    private final TableProgress progress;

    /** @param files empty to leave the uploaded files out */
    public Backup(String databaseUrl, Optional<TenantFiles> files, TableProgress progress) {
        this.files = files;
        this.database = Session.dataSource(databaseUrl);
        this.progress = progress;
    }

    /**
     * The file appears, or replaces an older one, only once it is complete and on disk. Only its owner can read it.
     *
     * @param lost told of each uploaded file that the storage no longer has
     */
    public void writeTo(Path file, Consumer<String> lost) throws IOException, SQLException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw new LaunchException(file + " must name a file in a folder that exists.");
        }
        Path draft = Files.createTempFile(folder, "backup-", ".partial");
        draft.toFile().deleteOnExit();
        Path keys = Files.createTempFile(folder, "backup-", ".keys");
        keys.toFile().deleteOnExit();
        try {
            writeWithRetries(draft, keys, lost);
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            Files.deleteIfExists(keys);
        }
    }

    /** Schema changes and purges keep out, but an expiring undo step or someone's own DDL may still take a table away. */
    private void writeWithRetries(Path draft, Path keys, Consumer<String> lost) throws IOException, SQLException {
        for (int attempt = 1; ; attempt++) {
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16))) {
                zip.setLevel(Deflater.BEST_SPEED);
                try (Session holder = new Session(database)) {
                    write(holder, zip);
                    FileEntries.list(holder, keys);
                }
                // Files never change and outlast their last use by hours, so schema changes need not wait for these.
                zip.putNextEntry(new ZipEntry(Archive.FILES));
                zip.setLevel(Deflater.NO_COMPRESSION);
                if (files.isPresent()) {
                    FileEntries.write(keys, files.get(), zip, lost);
                }
                return;
            } catch (SQLException failure) {
                if (attempt == ATTEMPTS || !CHANGED_MEANWHILE.contains(String.valueOf(failure.getSQLState()))) {
                    throw failure;
                }
            }
        }
    }

    private void write(Session holder, ZipOutputStream zip) throws IOException, SQLException {
        if (!Schemas.existIn(holder)) {
            throw new LaunchException("The database holds no Rowhouse tenant, so no file was written. Check its URL.");
        }
        // The locks come before the snapshot, which must not predate a change that they waited for.
        holder.execute("select pg_advisory_lock(hashtextextended('backup', 0))");
        holder.execute("begin isolation level repeatable read read only");
        String snapshot = holder.texts("select pg_export_snapshot()").get(0);
        PostgresCatalog catalog = new PostgresCatalog(holder);
        BackupManifest manifest = new BackupManifest(
                BackupManifest.FORMAT,
                Instant.now().toString(),
                holder.texts("show server_version").get(0),
                Schemas.versionsIn(holder),
                catalog.countUserTables());
        Archive.begin(zip, Archive.MANIFEST, manifest);
        progress.reached(0, manifest.userTables());
        long done = 0;
        for (long last = 0; done < manifest.userTables(); ) {
            try (Session reader = new Session(database)) {
                for (PostgresCatalog.Relation table : catalog.userTablesAfter(last, Session.TABLES_PER_CONNECTION)) {
                    writeUserTable(reader, snapshot, table, zip);
                    last = table.oid();
                    progress.reached(++done, manifest.userTables());
                }
            }
        }
        for (PostgresCatalog.Relation table : catalog.ownTables()) {
            requireSameFile(holder, table);
            writeRows(holder, Archive.OWN_TABLES, catalog.rowsOnly(table), zip);
        }
        Archive.begin(zip, Archive.SEQUENCES, new Archive.Sequences(catalog.ownSequences()));
    }

    private static void writeUserTable(
            Session reader, String snapshot, PostgresCatalog.Relation table, ZipOutputStream zip)
            throws IOException, SQLException {
        reader.execute("begin isolation level repeatable read read only; set transaction snapshot '" + snapshot + "'");
        requireSameFile(reader, table);
        writeRows(reader, Archive.USER_TABLES, new PostgresCatalog(reader).whole(table), zip);
        reader.execute("commit");
    }

    private static void writeRows(Session session, String folder, TableEntry table, ZipOutputStream zip)
            throws IOException, SQLException {
        Archive.begin(zip, folder + table.name(), table);
        // Rows arrive one by one, and each call into the compressor has a price.
        OutputStream rows = new BufferedOutputStream(zip, 1 << 16);
        session.copyOut(table.copy(), rows);
        rows.flush();
    }

    /** A table that has been rewritten since the snapshot would read as empty. */
    private static void requireSameFile(Session session, PostgresCatalog.Relation table) throws SQLException {
        session.execute("lock table " + table.name() + " in access share mode");
        if (!session.texts("select pg_relation_filenode(?::regclass)", table.name())
                .contains(Long.toString(table.file()))) {
            throw new SQLException(table.name() + " was rewritten during the backup.", "40001");
        }
    }
}
