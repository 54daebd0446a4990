package dev.rowhouse.platform.tenant;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The controller database: it lists the tenants and carries the wake-ups of all of them. */
@Singleton
public final class Controller {
    private final String url;
    private final Connections connections;
    private final Secrets secrets;
    private final Pool pool;
    /** Holds one entry. The cache shares an attempt that is under way, and forgets one that failed. */
    private final AsyncCache<String, Pool> migrated = Caffeine.newBuilder().buildAsync();

    Controller(@ConfigProperty(name = "rowhouse.database-url") String url, Connections connections, Secrets secrets) {
        this.url = url;
        this.connections = connections;
        this.secrets = secrets;
        this.pool = connections.pool(url, 2);
    }

    public PgConnectOptions connectOptions() {
        return connections.options(url);
    }

    /** The id of the tenant that has this domain. */
    public Uni<Optional<String>> tenantAt(String domain) {
        return texts(Sql.of("select id from controller.tenant where domains @> array[?::text]", domain))
                .map(ids -> ids.stream().findFirst());
    }

    /** The id of the tenant that has this domain or, failing that, this id. */
    public Uni<Optional<String>> tenantNamed(String name) {
        if (name.equals(Tenant.DEFAULT)) {
            return Async.item(Optional.of(name));
        }
        return texts(Sql.of(
                        "select id from controller.tenant where domains @> array[?::text] or id = ? order by id = ?",
                        name,
                        name,
                        name))
                .map(ids -> ids.stream().findFirst());
    }

    public Uni<Optional<String>> databaseUrlOf(String tenant) {
        if (tenant.equals(Tenant.DEFAULT)) {
            return Async.item(Optional.of(url));
        }
        return texts(Sql.of("select encrypted_database_url from controller.tenant where id = ?", tenant))
                .map(urls -> urls.stream().findFirst().map(secrets::decrypt));
    }

    public Uni<Void> notify(String channel, String payload) {
        return Database.list(pool, Sql.of("select pg_notify(?, ?)", channel, payload), row -> row)
                .replaceWithVoid();
    }

    Uni<List<String>> tenantIds() {
        return texts(Sql.of("select ?::text union all select id from controller.tenant", Tenant.DEFAULT));
    }

    private Uni<List<String>> texts(Sql query) {
        return Async.uni(() -> Future.fromCompletionStage(migrated.get(url, (key, executor) -> migrate())))
                .chain(ready -> Database.list(ready, query, row -> row.getString(0)));
    }

    private CompletableFuture<Pool> migrate() {
        return Async.onWorker(() -> {
                    Migrations.run(connectOptions(), List.of("controller"));
                    return pool;
                })
                .subscribeAsCompletionStage();
    }
}
