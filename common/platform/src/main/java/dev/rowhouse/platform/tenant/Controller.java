package dev.rowhouse.platform.tenant;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.rowhouse.connection.PostgresUrl;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.Statements;
import dev.rowhouse.platform.VerbatimSettings;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The controller database: it lists the tenants and carries the wake-ups of all of them. */
@Singleton
public final class Controller {
    private final PostgresUrl url = PostgresUrl.parse(VerbatimSettings.verbatim("rowhouse.database-url"));
    private final Connections connections;
    private final Secrets secrets;
    /** Holds one entry. The cache shares an attempt that is under way, and forgets one that failed. */
    private final AsyncCache<PostgresUrl, Pool> migrated = Caffeine.newBuilder().buildAsync();

    Controller(Connections connections, Secrets secrets) {
        this.connections = connections;
        this.secrets = secrets;
    }

    /** A connection outside the pool, which the caller closes. */
    public Future<PgConnection> connect() {
        return connections.open(url);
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

    public Uni<Optional<PostgresUrl>> databaseUrlOf(String tenant) {
        if (tenant.equals(Tenant.DEFAULT)) {
            return Async.item(Optional.of(url));
        }
        return texts(Sql.of("select encrypted_database_url from controller.tenant where id = ?", tenant))
                .map(urls -> urls.stream().findFirst().map(this::decrypt));
    }

    public Uni<Void> notify(String channel, String payload) {
        return texts(Sql.of("select pg_notify(?, ?)::text", channel, payload)).replaceWithVoid();
    }

    Uni<List<String>> tenantIds() {
        return texts(Sql.of("select ?::text union all select id from controller.tenant", Tenant.DEFAULT));
    }

    public PostgresUrl url() {
        return url;
    }

    public Uni<List<Listed>> tenants() {
        var first = new Listed(Tenant.DEFAULT, List.of(), url.toString());
        Sql others = Sql.of("select id, domains, encrypted_database_url from controller.tenant order by id");
        return ready().chain(ready -> Statements.list(
                        ready,
                        others,
                        row -> new Listed(
                                row.getString(0),
                                List.of(row.getArrayOfStrings(1)),
                                decrypt(row.getString(2)).toString())))
                .map(listed -> Stream.concat(Stream.of(first), listed.stream()).toList());
    }

    /** The database is prepared once the names are known to be free, and the tenant shows only when it has been. */
    public Uni<Void> add(String id, List<String> domains, DatabaseUrl database, Supplier<Uni<?>> prepare) {
        Sql insert = Sql.of(
                "insert into controller.tenant values (?, ?::text[], ?)",
                id,
                domains.toArray(String[]::new),
                secrets.encrypt(database.stored()));
        return ready().chain(ready -> Async.uni(() ->
                        ready.withTransaction(connection -> Async.future(() -> requireFree(connection, id, domains)
                                .call(prepare)
                                .chain(() -> Statements.list(connection, insert, row -> row))))))
                .replaceWithVoid();
    }

    /** A tenant can be named by its id or a domain, so no name may be another's of either kind. */
    private static Uni<?> requireFree(SqlClient transaction, String id, List<String> domains) {
        String[] names = Stream.concat(Stream.of(id), domains.stream()).toArray(String[]::new);
        Sql taken = Sql.of("""
                select name from unnest(?::text[]) name
                where name = ? or exists (select from controller.tenant where id = name or name = any(domains))""", names, Tenant.DEFAULT);
        return Statements.list(
                        transaction, Sql.of("lock table controller.tenant in share row exclusive mode"), row -> row)
                .chain(() -> Statements.list(transaction, taken, row -> row.getString(0)))
                .call(found -> found.isEmpty()
                        ? Async.done()
                        : Async.failure(ErrorCode.ERROR_TENANT_ALREADY_EXISTS.because(
                                "Another tenant already has the id or domain " + found.get(0) + ".")));
    }

    private PostgresUrl decrypt(String encryptedUrl) {
        return new DatabaseUrl(secrets.decrypt(encryptedUrl)).resolve(url);
    }

    private Uni<List<String>> texts(Sql query) {
        return ready().chain(ready -> Statements.list(ready, query, row -> row.getString(0)));
    }

    private Uni<Pool> ready() {
        return Async.uni(() -> Future.fromCompletionStage(migrated.get(url, (key, executor) -> migrate())));
    }

    private CompletableFuture<Pool> migrate() {
        return Async.onWorker(() -> {
                    connections.prepare(url, List.of("controller"));
                    return connections.pool(url, 2);
                })
                .subscribeAsCompletionStage();
    }

    /** @param database its server and name, without credentials */
    public record Listed(String id, List<String> domains, String database) {}
}
