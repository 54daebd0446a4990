package dev.rowhouse.deploy.check;

import dev.rowhouse.deploy.backup.TableProgress;
import dev.rowhouse.deploy.postgres.Session;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;

/** Compares what the services have recorded about a tenant with what its tables hold. It only reads. */
public final class Inspection {
    private static final int MOST_OF_A_KIND = 100;

    private static final String UNDEFINED_TABLE = "42P01";
    private static final String UNDEFINED_COLUMN = "42703";

    private static final String ROWS = """
            with held as (select count(*) filter (where not trashed) as live from data.table_%1$d),
            counted as (select coalesce(sum(delta), 0) as live from data.row_count where table_id = %1$d),
            deleted as (select unnest(row_ids) as id, purging from rows.deletion where table_id = %1$d),
            trashed as (select id from data.table_%1$d where trashed)
            select format('Table %1$d holds %%s rows, and is counted as %%s.', held.live, counted.live)
                from held, counted where held.live <> counted.live
            union all select format('Table %1$d has %%s deleted rows that cannot be restored, such as row %%s.', count(*), min(id))
                from (select id from trashed except select id from deleted) lost having count(*) > 0
            union all select format('Table %1$d has %%s rows in the trash that are live or gone, such as row %%s.', count(*), min(id))
                from (select id from deleted where not purging except select id from trashed) astray having count(*) > 0""";

    private final DataSource database;
    private final Consumer<String> report;

    public Inspection(String databaseUrl, Consumer<String> report) {
        this.database = Session.dataSource(databaseUrl);
        this.report = report;
    }

    public void run(TableProgress progress) throws SQLException {
        long total;
        try (Session session = new Session(database)) {
            for (Invariant invariant : Invariant.values()) {
                session.texts(invariant.query(MOST_OF_A_KIND)).forEach(report);
            }
            total = session.number("select count(*) from (" + Invariant.KEPT_TABLES + ") kept");
        }
        long done = 0;
        for (List<Long> batch = inspectTablesAfter(0);
                !batch.isEmpty();
                batch = inspectTablesAfter(batch.get(batch.size() - 1))) {
            done += batch.size();
            progress.reached(done, Math.max(done, total));
        }
    }

    /** Gives the ids of the tables that it took. */
    private List<Long> inspectTablesAfter(long last) throws SQLException {
        try (Session session = new Session(database)) {
            List<Long> tables = session.list(
                    Invariant.KEPT_TABLES + " and t.id > ? order by t.id limit ?",
                    row -> row.getLong(1),
                    last,
                    Session.TABLES_PER_CONNECTION);
            for (long table : tables) {
                inspectRows(session, table);
            }
            return tables;
        }
    }

    private void inspectRows(Session session, long table) throws SQLException {
        try {
            session.texts(ROWS.formatted(table)).forEach(report);
        } catch (SQLException failure) {
            // A table that is gone has just been purged, or was reported above. Columns have a check of their own.
            if (!UNDEFINED_TABLE.equals(failure.getSQLState()) && !UNDEFINED_COLUMN.equals(failure.getSQLState())) {
                throw failure;
            }
        }
    }
}
