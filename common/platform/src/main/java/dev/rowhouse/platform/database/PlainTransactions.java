package dev.rowhouse.platform.database;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.SqlConnection;
import java.util.function.Function;

/** Begins and ends by plain SQL. The driver's own transactions never commit once a statement has failed. */
final class PlainTransactions implements Transactions {
    @Override
    public <T> Uni<T> open(Function<SqlConnection, Uni<T>> work) {
        Tenant tenant = Tenant.current();
        return Async.uni(() -> tenant.pool()
                .use(pool -> pool.withConnection(connection -> Async.future(() -> run(connection, work)))));
    }

    /** The select fails in a transaction that is still aborted, where a commit would roll back and say nothing. */
    private static <T> Uni<T> run(SqlConnection connection, Function<SqlConnection, Uni<T>> work) {
        return send(connection, "begin")
                .chain(() -> work.apply(connection))
                .call(() -> send(connection, "select; commit"))
                .onFailure()
                .call(() -> send(connection, "rollback").onFailure().recoverWithNull());
    }

    private static Uni<Void> send(SqlConnection connection, String statement) {
        return Async.uni(() -> connection.query(statement).execute()).replaceWithVoid();
    }
}
