package dev.rowhouse.platform.tenant;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.RemovalCause;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Caches;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Opens tenants at first use, and binds one to a request or a job. */
@Singleton
public final class Tenants {
    private static final Logger LOG = Logger.getLogger(Tenants.class);

    private final Vertx vertx;
    private final Controller controller;
    private final Connections connections;
    private final List<String> schemas;
    private final int poolSize;
    private final AsyncCache<String, Tenant> open = Caches.builder()
            .expireAfterAccess(Duration.ofHours(6))
            .evictionListener(Tenants::close)
            .buildAsync();

    Tenants(
            Vertx vertx,
            Controller controller,
            Connections connections,
            @ConfigProperty(name = "rowhouse.schemas") Optional<List<String>> schemas,
            @ConfigProperty(name = "rowhouse.pool-size", defaultValue = "8") int poolSize) {
        this.vertx = vertx;
        this.controller = controller;
        this.connections = connections;
        this.schemas = schemas.orElse(List.of());
        this.poolSize = poolSize;
    }

    public static RowhouseException missing() {
        return ErrorCode.ERROR_TENANT_DOES_NOT_EXIST.because("No tenant has this id or domain.");
    }

    /** Makes this the tenant of the present request. */
    public Uni<Void> bind(String id) {
        CompletableFuture<Tenant> tenant = open.get(id, (key, executor) -> openDetached(id));
        return Async.uni(() -> Future.fromCompletionStage(tenant))
                .invoke(Tenant::bind)
                .replaceWithVoid();
    }

    /** Runs work for a tenant in a context of its own, outside the present request and its transaction. */
    public <T> Uni<T> run(String id, Supplier<Uni<T>> work) {
        return Async.uni(() -> Async.detached(vertx, () -> bind(id).chain(work::get)));
    }

    /** Runs background work. A failure is only logged, since the work is tried again later. */
    public Uni<Void> runQuietly(String id, String what, Supplier<Uni<Void>> work) {
        return run(id, work).onFailure().recoverWithUni(failure -> warn(what + " for tenant " + id, failure));
    }

    /** Runs background work for one tenant after another. */
    public Uni<Void> forEach(String what, Supplier<Uni<Void>> work) {
        return Async.uni(() -> Async.detached(vertx, controller::tenantIds))
                .chain(ids -> Async.inTurn(ids, id -> runQuietly(id, what, work)))
                .onFailure()
                .recoverWithUni(failure -> warn(what, failure));
    }

    private CompletableFuture<Tenant> openDetached(String id) {
        return Async.detached(
                        vertx,
                        () -> controller
                                .databaseUrlOf(id)
                                .chain(url -> Async.onWorker(() -> open(id, url.orElseThrow(Tenants::missing)))))
                .toCompletionStage()
                .toCompletableFuture();
    }

    private Tenant open(String id, String url) throws SQLException {
        Migrations.run(connections.options(url), schemas);
        return new Tenant(id, connections.pool(url, poolSize));
    }

    private static void close(@Nullable String id, @Nullable Tenant tenant, RemovalCause cause) {
        if (tenant != null) {
            tenant.pool().close();
        }
    }

    private static Uni<Void> warn(String what, Throwable failure) {
        LOG.warnf("%s failed and will be tried again: %s", what, failure);
        return Async.done();
    }
}
