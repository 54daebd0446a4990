package dev.rowhouse.deploy.backup;

import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.postgres.Session;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;

/** Replaces the rows of all Rowhouse's own tables with those of a backup, in one transaction. */
final class OwnTables {
    private static final int LOCK_ATTEMPTS = 300;
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    private final Session session;

    OwnTables(Session session) {
        this.session = session;
    }

    /** Without an account there can be nothing else. */
    static void requireEmpty(Session session) throws SQLException {
        if (session.hasTable("permissions.account")
                && !session.texts("select 1 from permissions.account limit 1").isEmpty()) {
            throw new LaunchException("This tenant has accounts, and a restore overwrites nothing."
                    + " Restore into a new installation, or into a tenant made with create-tenant.");
        }
    }

    /** Reads the rest of the file, and leaves the transaction open. Gives the tables in it that the migrations do not make. */
    List<String> load(ZipInputStream zip) throws IOException, SQLException {
        List<String> tables = new PostgresCatalog(session)
                .ownTables().stream().map(PostgresCatalog.Relation::name).toList();
        beginWithLocks(tables);
        requireEmpty(session);
        List<String> afterwards = suspendRules(tables);
        session.execute("truncate " + String.join(", ", tables));
        List<String> leftOut = new ArrayList<>();
        while (zip.getNextEntry().getName().startsWith(Archive.OWN_TABLES)) {
            TableEntry table = Archive.header(zip, TableEntry.class);
            if (tables.contains(table.name())) {
                session.copyIn(table.copy(), zip);
            } else {
                leftOut.add(table.name());
            }
        }
        for (Map.Entry<String, Long> sequence :
                Archive.header(zip, Archive.Sequences.class).lastValues().entrySet()) {
            session.texts("select setval(to_regclass(?), ?)", sequence.getKey(), sequence.getValue());
        }
        session.execute(afterwards);
        session.execute("select platform.rebase_events_if_moved()");
        session.execute("analyze " + String.join(", ", tables));
        return leftOut;
    }

    /** Gives way at once to the services' background work, which takes these locks in any order. */
    private void beginWithLocks(List<String> tables) throws SQLException {
        for (int attempt = 1; ; attempt++) {
            try {
                session.execute("begin; set local lock_timeout = 200; lock table " + String.join(", ", tables)
                        + "; set local lock_timeout = 0");
                return;
            } catch (SQLException failure) {
                session.execute("rollback");
                if (attempt == LOCK_ATTEMPTS || !LOCK_NOT_AVAILABLE.equals(failure.getSQLState())) {
                    throw failure;
                }
            }
        }
    }

    /** Takes off foreign keys and triggers, so that tables load in any order. Gives the statements that put them back. */
    private List<String> suspendRules(List<String> tables) throws SQLException {
        List<String> afterwards = new ArrayList<>();
        for (String table : tables) {
            String alter = "alter table " + table;
            List<Map.Entry<String, String>> keys = session.list(
                    "select quote_ident(conname), pg_get_constraintdef(oid) from pg_constraint where conrelid = ?::regclass and contype = 'f'",
                    row -> Map.entry(row.getString(1), row.getString(2)),
                    table);
            for (Map.Entry<String, String> key : keys) {
                session.execute(alter + " drop constraint " + key.getKey());
                afterwards.add(alter + " add constraint " + key.getKey() + " " + key.getValue());
            }
            session.execute(alter + " disable trigger user");
            afterwards.add(alter + " enable trigger user");
        }
        return afterwards;
    }
}
