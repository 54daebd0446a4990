package dev.rowhouse.platform.database;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenant;
import io.quarkus.arc.DefaultBean;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** For services that have no entities. */
@Singleton
@DefaultBean
final class SqlTransactions implements Transactions {
    @Override
    public <T> Uni<T> open(Function<SqlConnection, Uni<T>> work) {
        Tenant tenant = Tenant.current();
        return Async.uni(() -> tenant.pool()
                .use(pool -> pool.withTransaction(connection -> Async.future(() -> work.apply(connection)))));
    }
}
