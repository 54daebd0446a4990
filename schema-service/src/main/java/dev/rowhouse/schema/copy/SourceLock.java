package dev.rowhouse.schema.copy;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Statements;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.sqlclient.SqlConnection;
import java.util.List;
import java.util.function.Function;

/**
 * Keeps a source still for as long as it is copied: an open transaction, on a connection of its own, that keeps schema
 * changes out and lends its snapshot to each batch. Rows are written as ever. If the process dies, the lock ends with it.
 */
public final class SourceLock {
    /** Taking the lock waits for a schema change that is under way. Between batches the transaction is idle. */
    private static final Sql LONG_TIMEOUTS =
            Sql.of("set local statement_timeout = '15min'; set local idle_in_transaction_session_timeout = '3h'");

    private final SqlConnection connection;

    private SourceLock(SqlConnection connection) {
        this.connection = connection;
    }

    public static <T> Uni<T> during(List<Long> databaseIds, Function<SourceLock, Uni<T>> work) {
        Context context = Async.context();
        Sql lock = Sql.join(
                "; ",
                databaseIds.stream()
                        .map(id -> Sql.of(
                                "select pg_advisory_xact_lock_shared(catalog.copying_lock(?))::text",
                                Sql.literal(id))));
        return Async.uni(() -> Tenant.current()
                .pool()
                .use(pool -> pool.withTransaction(connection -> connection
                        .query(Sql.script(LONG_TIMEOUTS, lock).text())
                        .execute()
                        .compose(locked -> Future.<T>future(result -> context.runOnContext(
                                nothing -> Async.future(() -> work.apply(new SourceLock(connection)))
                                        .onComplete(result)))))));
    }

    /** Gives the statements with which another transaction sees the rows as they are now. */
    public Uni<Sql> exportSnapshot() {
        return Statements.list(connection, Sql.of("select pg_export_snapshot()"), row -> row.getString(0))
                .map(name -> Sql.of(
                        "set transaction isolation level repeatable read; set transaction snapshot ?",
                        Sql.literal(name.get(0))));
    }

    /** Fails if the lock was lost, in which case a table may have been rewritten under the batch before. */
    public Uni<Void> confirm() {
        return Statements.list(connection, Sql.of("select 1"), row -> row).replaceWithVoid();
    }
}
