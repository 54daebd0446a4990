package dev.rowhouse.schema.application;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.schema.kind.CatalogKinds;
import dev.rowhouse.schema.kind.PurgeSet;
import dev.rowhouse.schema.storage.LockBatches;
import dev.rowhouse.schema.table.TablePurge;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Destroys a database, a bounded number of tables at a time. It does so whatever the database's state. */
@Singleton
public record ApplicationPurge(Database database, TablePurge tables, CatalogKinds kinds, PurgeLog log) {
    private static final int TABLES_PER_STEP = 10 * LockBatches.TABLES;

    /** To the end. Calling it again after a crash goes on where it stopped. No transaction may be open. */
    public Uni<Void> purge(long applicationId) {
        return Async.repeatUntil(() -> step(applicationId));
    }

    /** Gives whether the database is gone. Its snapshots and unfinished copies go first. */
    Uni<Boolean> step(long applicationId) {
        return stepAmong(
                Sql.of("(id = ? or belongs_to = ? and state in ('HIDDEN', 'PURGING'))", applicationId, applicationId));
    }

    /** Gives whether all of a condemned workspace's databases are gone. */
    Uni<Boolean> stepInWorkspace(long workspaceId) {
        return stepAmong(Sql.of("workspace_id = ?", workspaceId));
    }

    /** A database is marked before its first table goes, so nothing can use or restore what is left of it. */
    private Uni<Boolean> stepAmong(Sql condition) {
        Sql next = Sql.of("""
            update catalog.application set state = 'PURGING'
            where id = (select id from catalog.application where ? order by belongs_to nulls last, id limit 1)
            returning workspace_id, id""", condition);
        return database.list(next, row -> Scope.database(row.getLong(0), row.getLong(1)))
                .call(found -> Async.forEach(found, this::purgeSome))
                .chain(() -> database.execute(Sql.of("select from catalog.application where ? limit 1", condition)))
                .map(left -> left == 0);
    }

    private Uni<?> purgeSome(Scope scope) {
        Sql next = Sql.of(
                "select id from catalog.user_table where application_id = ? limit ?",
                scope.databaseId(),
                Sql.literal(TABLES_PER_STEP));
        return database.list(next, row -> row.getLong(0))
                .call(ids -> tables.purge(scope, ids))
                .call(ids -> ids.size() < TABLES_PER_STEP ? delete(scope) : Async.done());
    }

    private Uni<Integer> delete(Scope scope) {
        PurgeSet doomed = new PurgeSet(List.of(scope.databaseId()), List.of(), List.of());
        Purged purged = Purged.of(ApplicationTrashType.item(scope.databaseId()), scope);
        return database.transaction(() -> database.execute(
                        Sql.of("select from catalog.application where id = ? for update", scope.databaseId()))
                .call(found -> found == 0 ? Async.done() : kinds.purge(doomed).chain(() -> log.append(purged))));
    }
}
