package dev.rowhouse.schema.catalog;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The schema's half of the version guard. A change locks the data table, alters it and its metadata, and raises its
 * version, in one transaction. A row statement that waited behind it then sees that its model is stale.
 *
 * <p>Changes within one database run one at a time, by a lock on its row, since links make them reach each other's metadata.
 * Each locks only its own data table against readers, so none can deadlock with a read that follows a link.
 */
@Singleton
public record TableChanges(Database database, FieldListeners listeners) {
    /** Readers queue behind a waiting change, so each wait is short and the change tries again, waiting longer. */
    private static final int FIRST_WAIT_MILLIS = 200;

    /** Past one second, because only then does Postgres ask autovacuum to give way. */
    private static final int LONG_WAIT_MILLIS = 1200;

    private static final int ATTEMPTS = 10;

    private static final Duration PAUSE = Duration.ofMillis(250);

    public <T> Uni<T> change(Scope scope, Function<UserTable, Uni<T>> work) {
        return change(scope, TrashState.LIVE, scope::missing, work);
    }

    public <T> Uni<T> change(
            Scope scope, TrashState state, Supplier<RowhouseException> missing, Function<UserTable, Uni<T>> work) {
        return retryingOnLockTimeout(
                () -> Application.lock(scope).chain(() -> requireNotBeingCopied(scope)),
                () -> lock(scope.table(), state, missing)
                        .chain(work::apply)
                        .call(() -> raiseTablesLinkingTo(scope.table())));
    }

    /**
     * A change for a purge, which goes on whether the table and its database are live or in the trash. It does nothing if
     * the table is gone.
     */
    public Uni<Void> changeInAnyState(Scope scope, Function<UserTable, Uni<?>> work) {
        return retryingOnLockTimeout(
                () -> lockDatabase(scope).chain(() -> requireNotBeingCopied(scope)),
                () -> UserTable.<UserTable>findById(scope.tableId())
                        .call(table -> table == null
                                ? Async.done()
                                : lockData(scope.table())
                                        .invoke(table::raiseVersion)
                                        .call(() -> work.apply(table))
                                        .call(() -> raiseTablesLinkingTo(scope.table())))
                        .replaceWithVoid());
    }

    /** In an open transaction, holds off the other changes in a database, whatever its state. */
    public Uni<Void> lockDatabase(Scope scope) {
        return database.execute(
                        Sql.of("select from catalog.application where id = ? for no key update", scope.databaseId()))
                .replaceWithVoid();
    }

    /** For changes to views, which stop no reader and leave the table's version alone. */
    public <T> Uni<T> changeViews(Scope scope, Function<UserTable, Uni<T>> work) {
        return database.transaction(() -> Application.lock(scope)
                .chain(() -> UserTable.<UserTable>findById(scope.tableId()))
                .map(found -> CatalogEntity.expect(found, TrashState.LIVE, scope::missing))
                .chain(work::apply));
    }

    /** For reading cells by the catalog: no schema in the database changes meanwhile, and rows are written as ever. */
    public <T> Uni<T> inspect(Scope scope, Supplier<Uni<T>> work) {
        return database.transaction(() -> Application.findById(scope.databaseId(), LockModeType.PESSIMISTIC_READ)
                .chain(work::get));
    }

    /** A copy reads through an old snapshot, which rewriting or dropping a table ignores. Fails as a lock timeout does. */
    public Uni<Integer> requireNotBeingCopied(Scope scope) {
        return database.execute(Sql.of("select catalog.require_not_being_copied(?)::text", scope.databaseId()));
    }

    /** Their models hold this table's primary field, and their related fields follow its links. Tells the listeners too. */
    public Uni<Void> raiseTablesLinkingTo(TableId table) {
        return Panache.flush()
                .chain(() -> database.execute(Sql.of("""
                update catalog.user_table set version = greatest(version + 1, ?)
                where id <> ? and id in (select table_id from catalog.field where linked_table_id = ?)""", UserTable.clock(), table.value(), table.value())))
                .chain(() -> listeners.tell(listener -> listener.tableChanged(table)));
    }

    /** A lock timeout ends the transaction. If that is not this change's own, as in an undo, its owner tries again. */
    private <T> Uni<T> retryingOnLockTimeout(Supplier<Uni<?>> databaseLock, Supplier<Uni<T>> work) {
        return Async.done()
                .chain(() -> database.inTransaction()
                        ? inOneTransaction(LONG_WAIT_MILLIS, databaseLock, work)
                        : attempt(0, databaseLock, work));
    }

    private <T> Uni<T> attempt(int number, Supplier<Uni<?>> databaseLock, Supplier<Uni<T>> work) {
        if (number == ATTEMPTS) {
            return Async.failure(
                    ErrorCode.ERROR_FAILED_TO_LOCK_TABLE_DUE_TO_CONFLICT.because(
                            "Other work is holding the table, or copying its database. Nothing was changed; try again shortly."));
        }
        return inOneTransaction(Math.min(FIRST_WAIT_MILLIS << number, LONG_WAIT_MILLIS), databaseLock, work)
                .onFailure(SqlFailures.is(SqlFailures.LOCK_NOT_AVAILABLE, SqlFailures.DEADLOCK))
                .recoverWithUni(() -> Async.pause(PAUSE).chain(() -> attempt(number + 1, databaseLock, work)));
    }

    private <T> Uni<T> inOneTransaction(int waitMillis, Supplier<Uni<?>> databaseLock, Supplier<Uni<T>> work) {
        Sql limits =
                Sql.of("set local lock_timeout = ?; set local statement_timeout = '10min'", Sql.literal(waitMillis));
        return database.transaction(() ->
                databaseLock.get().chain(() -> database.executeOnce(limits)).chain(work::get));
    }

    /** The state is checked first, since a table that has been purged has no data table to lock. */
    private Uni<UserTable> lock(TableId id, TrashState state, Supplier<RowhouseException> missing) {
        return UserTable.<UserTable>findById(id.value())
                .map(found -> CatalogEntity.expect(found, state, missing))
                .call(() -> lockData(id))
                .invoke(UserTable::raiseVersion);
    }

    private Uni<Void> lockData(TableId table) {
        return database.executeOnce(Sql.of(
                "select data.stop_indexing(?)::text; lock table ? in access exclusive mode",
                table.literal(),
                table.table()));
    }
}
