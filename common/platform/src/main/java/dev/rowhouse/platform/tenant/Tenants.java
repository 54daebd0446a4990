package dev.rowhouse.platform.tenant;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.AsyncCache;
import dev.rowhouse.connection.PostgresUrl;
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
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.api.FlywayException;
import org.jboss.logging.Logger;

/** Opens tenants at first use, and binds one to a request or a job. */
@Singleton
public final class Tenants {
    private static final Logger LOG = Logger.getLogger(Tenants.class);
    private static final Duration IDLE_AFTER = Duration.ofMinutes(5);
    private static final Duration PATIENCE_IN_A_ROUND = Duration.ofSeconds(3);

    private final Vertx vertx;
    private final Controller controller;
    private final Connections connections;
    private final OpenPools pools;
    private final List<String> schemas;
    private final SweepSchedule rounds = new SweepSchedule();

    /** Shares an attempt that is under way, and forgets one that failed. An idle tenant's entry is a few objects. */
    private final AsyncCache<String, Tenant> open = Caches.builder().buildAsync();

    Tenants(
            Vertx vertx,
            Controller controller,
            Connections connections,
            OpenPools pools,
            @ConfigProperty(name = "rowhouse.schemas") Optional<List<String>> schemas) {
        this.vertx = vertx;
        this.controller = controller;
        this.connections = connections;
        this.pools = pools;
        this.schemas = schemas.orElse(List.of());
    }

    public static RowhouseException missing() {
        return ErrorCode.ERROR_TENANT_DOES_NOT_EXIST.because("No tenant has this id or domain.");
    }

    /** Makes this the tenant of the present request. */
    public Uni<Void> bind(String id) {
        return enter(id).invoke(tenant -> tenant.pool().noteRequest()).replaceWithVoid();
    }

    /** Runs work for a tenant in a context of its own, outside the present request and its transaction. */
    public <T> Uni<T> run(String id, Supplier<Uni<T>> work) {
        return Async.uni(() -> Async.detached(vertx, () -> enter(id).chain(work::get)));
    }

    /** Runs background work. A failure is only logged, since the work is tried again later. */
    public Uni<Void> runQuietly(String id, String what, Supplier<Uni<Void>> work) {
        return run(id, work).onFailure().recoverWithUni(failure -> warn(what + " for tenant " + id, failure));
    }

    /**
     * A round of recurring work, for one tenant after another. A slow tenant is left to finish by itself, and is passed
     * over until it has. Idle tenants take part in only some rounds: see {@link SweepSchedule}.
     */
    public Uni<Void> forEach(String what, Supplier<Uni<Void>> work) {
        return Async.uni(() -> Async.detached(vertx, controller::tenantIds))
                .chain(ids -> Async.forEach(ids, id -> visit(new SweepSchedule.Visit(what, id), ids.size(), work)))
                .onFailure()
                .recoverWithUni(failure -> warn(what, failure));
    }

    /** The default tenant, and those for which this process has had a request lately. */
    public List<String> active() {
        return open.asMap().keySet().stream()
                .filter(id -> isDefaultOr(id, pool -> !pool.idleFor(IDLE_AFTER)))
                .toList();
    }

    private Uni<Void> visit(SweepSchedule.Visit visit, int tenants, Supplier<Uni<Void>> work) {
        Duration pause = isDefaultOr(visit.tenant(), OpenPools::servesRequests)
                ? Duration.ZERO
                : SweepSchedule.pauseAmong(tenants);
        if (!rounds.begin(visit, pause, Instant.now())) {
            return Async.done();
        }
        return Async.uni(() -> Async.future(() -> runQuietly(visit.tenant(), visit.work(), work))
                .andThen(ended -> rounds.end(visit))
                .timeout(PATIENCE_IN_A_ROUND.toMillis(), TimeUnit.MILLISECONDS)
                .otherwiseEmpty());
    }

    private boolean isDefaultOr(String id, Predicate<TenantPool> condition) {
        CompletableFuture<Tenant> tenant = open.getIfPresent(id);
        boolean opened = tenant != null && tenant.isDone() && !tenant.isCompletedExceptionally();
        return id.equals(Tenant.DEFAULT)
                || (opened && condition.test(requireNonNull(tenant).join().pool()));
    }

    private Uni<Tenant> enter(String id) {
        CompletableFuture<Tenant> tenant = open.get(id, (key, executor) -> openDetached(id));
        return Async.uni(() -> Future.fromCompletionStage(tenant)).invoke(Tenant::bind);
    }

    private CompletableFuture<Tenant> openDetached(String id) {
        Supplier<Uni<Tenant>> opening = () -> controller
                .databaseUrlOf(id)
                .chain(url -> Async.onWorker(() -> open(id, url.orElseThrow(Tenants::missing))));
        return Async.detached(vertx, opening).toCompletionStage().toCompletableFuture();
    }

    private Tenant open(String id, PostgresUrl url) {
        try {
            connections.prepare(url, schemas);
        } catch (SQLException | FlywayException failure) {
            LOG.warnf("The database of tenant %s cannot be opened: %s", id, failure.getMessage());
            throw ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                    "The database cannot be opened. Try again shortly; the server's log has the cause.");
        }
        return new Tenant(id, pools.of(id, url));
    }

    private static Uni<Void> warn(String what, Throwable failure) {
        LOG.warnf("%s failed and will be tried again: %s", what, failure);
        return Async.done();
    }
}
