package dev.rowhouse.platform.database;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.TenantPools;
import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.util.function.Function;
import java.util.function.Supplier;

/** For services with entities: entities, DDL and events share Hibernate's connection, and commit together. */
@Singleton
@IfBuildProperty(name = "rowhouse.entities", stringValue = "true")
final class PanacheTransactions implements Transactions {
    @Override
    public <T> Uni<T> open(Function<SqlConnection, Uni<T>> work) {
        Supplier<Uni<T>> transaction =
                () -> Panache.withTransaction(() -> work.apply(TenantPools.borrowedByHibernate()));
        return Async.uni(() -> Tenant.current().pool().use(pool -> Async.future(transaction)));
    }

    @Override
    public Uni<Void> flushAndClear() {
        return Panache.getSession().chain(session -> session.flush().invoke(session::clear));
    }
}
