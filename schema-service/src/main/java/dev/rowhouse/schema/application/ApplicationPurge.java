package dev.rowhouse.schema.application;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.platform.trash.Repeat;
import dev.rowhouse.schema.table.LockBatches;
import dev.rowhouse.schema.table.TablePurge;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Destroys a database, a bounded number of tables at a time. It looks at no state: the database must be out of reach. */
@Singleton
public final class ApplicationPurge {
    private static final int TABLES_PER_STEP = 10 * LockBatches.TABLES;

    private final Database database;
    private final TablePurge tables;
    private final PurgeLog log;

    ApplicationPurge(Database database, TablePurge tables, PurgeLog log) {
        this.database = database;
        this.tables = tables;
        this.log = log;
    }

    /** To the end. Calling it again after a crash goes on where it stopped. No transaction may be open. */
    public Uni<Void> purge(long applicationId) {
        return Repeat.until(() -> step(applicationId));
    }

    /** Gives whether the database is gone. */
    public Uni<Boolean> step(long applicationId) {
        return database.find(
                        Sql.of("select workspace_id from catalog.application where id = ?", applicationId),
                        row -> new Scope(row.getLong(0), applicationId, 0, 0))
                .chain(scope -> scope.map(this::step).orElseGet(() -> Async.item(true)));
    }

    private Uni<Boolean> step(Scope scope) {
        Sql next = Sql.of(
                "select id from catalog.user_table where application_id = ? limit ?",
                scope.databaseId(),
                Sql.literal(TABLES_PER_STEP));
        return database.list(next, row -> row.getLong(0))
                .call(ids -> tables.purge(scope, ids))
                .chain(ids -> ids.size() < TABLES_PER_STEP ? delete(scope).replaceWith(true) : Async.item(false));
    }

    private Uni<Integer> delete(Scope scope) {
        Purged purged = Purged.of(ApplicationTrashType.item(scope.databaseId()), scope);
        return database.transaction(
                () -> database.execute(Sql.of("delete from catalog.application where id = ?", scope.databaseId()))
                        .call(deleted -> deleted == 0 ? Async.done() : log.append(purged)));
    }
}
