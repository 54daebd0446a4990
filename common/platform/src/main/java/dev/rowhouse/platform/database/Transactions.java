package dev.rowhouse.platform.database;

import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.SqlConnection;
import java.util.function.Function;

/** Opens a transaction on the bound tenant. Use {@link Database#transaction}. */
interface Transactions {
    <T> Uni<T> open(Function<SqlConnection, Uni<T>> work);

    /** Does nothing in a service without entities. */
    default Uni<Void> flushAndClear() {
        return Async.done();
    }
}
