package dev.rowhouse.platform.tenant;

import dev.rowhouse.platform.Async;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.smallrye.common.vertx.ContextLocals;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.pgclient.PgPool;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.lang.reflect.Proxy;

/** Gives Quarkus, and so Hibernate, one pool that always stands for the pool of the bound tenant. */
@Singleton
public final class TenantPools implements PgPoolCreator {
    private static final String BORROWED = "rowhouse.borrowed-connection";

    /** The connection that Hibernate took last in this context, so that plain SQL can join its transaction. */
    public static SqlConnection borrowedByHibernate() {
        return ContextLocals.<SqlConnection>get(BORROWED).orElseThrow();
    }

    @Override
    @SuppressWarnings("deprecation") // Quarkus casts the result to PgPool.
    public Pool create(Input input) {
        return (Pool) Proxy.newProxyInstance(
                PgPool.class.getClassLoader(),
                new Class<?>[] {PgPool.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getConnection" -> borrow();
                    case "close" -> Future.succeededFuture();
                    case "hashCode", "equals", "toString" -> method.invoke(this, arguments);
                    default -> method.invoke(Tenant.current().pool().inUse(), arguments);
                });
    }

    private static Future<SqlConnection> borrow() {
        Context context = Async.context();
        return Tenant.current().pool().inUse().getConnection().map(connection -> {
            context.putLocal(BORROWED, connection);
            return connection;
        });
    }
}
