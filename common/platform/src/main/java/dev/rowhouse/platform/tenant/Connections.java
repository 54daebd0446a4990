package dev.rowhouse.platform.tenant;

import io.vertx.core.Vertx;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How this process connects to a Postgres database. */
@Singleton
public final class Connections {
    private static final int CACHED_STATEMENTS = 128;
    private static final int LONGEST_CACHED_STATEMENT = 32_000;

    private final Vertx vertx;
    private final String application;

    Connections(Vertx vertx, @ConfigProperty(name = "quarkus.application.name") String application) {
        this.vertx = vertx;
        this.application = application;
    }

    public PgConnectOptions options(String url) {
        return PgConnectOptions.fromUri(url)
                .setCachePreparedStatements(true)
                .setPreparedStatementCacheMaxSize(CACHED_STATEMENTS)
                .setPreparedStatementCacheSqlLimit(LONGEST_CACHED_STATEMENT)
                .setTcpKeepAlive(true)
                .setConnectTimeout(5_000)
                .addProperty("application_name", application)
                // The stored form of a cell depends on these two.
                .addProperty("TimeZone", "UTC")
                .addProperty("DateStyle", "ISO")
                .addProperty("jit", "off")
                .addProperty("client_min_messages", "error")
                .addProperty("statement_timeout", "60s")
                .addProperty("idle_in_transaction_session_timeout", "120s");
    }

    Pool pool(String url, int size) {
        PoolOptions limits = new PoolOptions()
                .setMaxSize(size)
                .setConnectionTimeout(30)
                .setIdleTimeout(20)
                // A Postgres backend keeps its plans for every table that it has touched, and goes through them all
                // at each change of a schema. So none lives long.
                .setMaxLifetime(60);
        return PgBuilder.pool()
                .connectingTo(options(url))
                .with(limits)
                .using(vertx)
                .build();
    }
}
