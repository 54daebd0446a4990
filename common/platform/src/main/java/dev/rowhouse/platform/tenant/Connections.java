package dev.rowhouse.platform.tenant;

import dev.rowhouse.connection.PostgresUrl;
import dev.rowhouse.connection.ReactiveConnector;
import dev.rowhouse.platform.load.PostgresWatchdog;
import dev.rowhouse.platform.load.Timeouts;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How this process connects to a Postgres database. */
@Singleton
public final class Connections {
    /** The stored form of a cell depends on the first three. */
    private static final Map<String, String> SETTINGS = Map.of(
            "TimeZone", "UTC",
            "DateStyle", "ISO",
            "extra_float_digits", "2",
            "jit", "off",
            "client_min_messages", "error",
            "statement_timeout", "60s",
            "idle_in_transaction_session_timeout", "120s");

    /** A pooler may keep the watchdog's question waiting for a free connection: PgBouncer for up to two minutes. */
    private static final Duration SILENCE_BEHIND_A_POOLER = Duration.ofMinutes(5);

    private final Vertx vertx;
    private final Timeouts timeouts;
    private final String application;
    /** By the address of each server that has been prepared. */
    private final Map<String, Boolean> behindPooler = new ConcurrentHashMap<>();

    Connections(Vertx vertx, Timeouts timeouts, @ConfigProperty(name = "quarkus.application.name") String application) {
        this.vertx = vertx;
        this.timeouts = timeouts;
        this.application = application;
    }

    /** A connection outside any pool, which the caller closes. */
    public Future<PgConnection> open(PostgresUrl database, String name, Map<String, String> otherSettings) {
        Map<String, String> settings = new HashMap<>(SETTINGS);
        settings.putAll(otherSettings);
        return new ReactiveConnector(database, name, settings)
                .connect(vertx.getOrCreateContext())
                .map(watchdog(database)::watch)
                .map(PgConnection::cast);
    }

    Future<PgConnection> open(PostgresUrl database) {
        return open(database, application, Map.of());
    }

    public DataSource blocking(PostgresUrl database) {
        return database.dataSource(application);
    }

    /** Comes before a database's first pool. Blocks. */
    void prepare(PostgresUrl database, List<String> schemas) throws SQLException {
        if (!behindPooler.containsKey(database.address())) {
            behindPooler.put(database.address(), database.reachesPooler(application));
        }
        Migrations.run(blocking(database), schemas);
    }

    @SuppressWarnings(
            "deprecation") // The builder's connect handler cannot refuse a connection that it failed to set up.
    Pool pool(PostgresUrl database, int size) {
        // A pooler has few connections, and other services wait for those that this one leaves idle.
        boolean scarce = behindPooler.getOrDefault(database.address(), false);
        PoolOptions limits = new PoolOptions()
                .setMaxSize(size)
                .setConnectionTimeout((int) (timeouts.server().toSeconds() * 3 / 2))
                .setIdleTimeout(scarce ? 250 : 20_000)
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS)
                .setPoolCleanerPeriod(scarce ? 100 : 1_000)
                // A Postgres backend keeps its plans for every table that it has touched, and goes through them all
                // at each change of a schema. So none lives long.
                .setMaxLifetime(60);
        ReactiveConnector connector = new ReactiveConnector(database, application, SETTINGS);
        PostgresWatchdog watchdog = watchdog(database);
        return PgBuilder.pool()
                // The builder insists on options, which the provider replaces.
                .connectingTo(new PgConnectOptions())
                .with(limits)
                .using(vertx)
                .build()
                .connectionProvider(context -> connector.connect(context).map(watchdog::watch));
    }

    private PostgresWatchdog watchdog(PostgresUrl database) {
        boolean pooled = behindPooler.getOrDefault(database.address(), false);
        return new PostgresWatchdog(
                vertx,
                pooled ? SILENCE_BEHIND_A_POOLER : timeouts.server(),
                () -> new ReactiveConnector(database, application, SETTINGS)
                        .connect(vertx.getOrCreateContext())
                        .map(PgConnection::cast));
    }
}
