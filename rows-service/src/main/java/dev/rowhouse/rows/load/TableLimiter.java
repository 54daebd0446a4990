package dev.rowhouse.rows.load;

import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.platform.load.AsyncSemaphore;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one table from taking all of a tenant's connections. While a table is locked, the requests for it wait in
 * Postgres, each on a connection. Beyond the table's share they wait here instead, and other tables are still served.
 * Each caller has a queue of its own before the table's, so that nobody waits behind all of another's requests.
 */
@Singleton
public final class TableLimiter {
    private static final String HUNG_UP = "rowhouse.hung-up";
    private static final Duration MAX_WAIT = Duration.ofSeconds(30);

    /** Those who wait hold the gateway's connections, of which requests for other tables need some. */
    private static final int LONG_QUEUE = 160;

    private static final Duration LONG_WAIT = Duration.ofSeconds(2);
    private static final String CREDENTIAL = "rowhouse.credential";

    private final int share;

    /** A semaphore stays for as long as some request holds it or waits for it. */
    private final Cache<Key, AsyncSemaphore> semaphores =
            Caches.builder().weakValues().build();

    TableLimiter(@ConfigProperty(name = "rowhouse.pool-size") int connections) {
        this.share = Math.max(1, connections * 3 / 4);
    }

    /**
     * A statement keeps its connection when its client hangs up, so the work keeps its slot and runs to its end, but for
     * the parts that are {@link #untilHungUp}. A request has one connection at a time, and so takes one slot.
     */
    public <T> Uni<T> take(TableId table, Supplier<Uni<T>> work) {
        return Uni.createFrom().deferred(() -> {
            if (ContextLocals.get(HUNG_UP).isPresent()) {
                return work.get();
            }
            AsyncSemaphore own =
                    semaphoreOf(table, ContextLocals.<String>get(CREDENTIAL).orElse(""));
            AsyncSemaphore common = semaphoreOf(table, null);
            if (own.isJammed(LONG_QUEUE, LONG_WAIT) || common.isJammed(LONG_QUEUE, LONG_WAIT)) {
                throw ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                        "Too many requests are waiting for this table. Try again shortly.");
            }
            long due = System.nanoTime() + MAX_WAIT.toNanos();
            Promise<Void> hungUp = Promise.promise();
            return Async.uni(() -> Async.future(() ->
                            withSlot(own, due, () -> withSlot(common, due, () -> run(hungUp.future(), work)))))
                    .onCancellation()
                    .invoke(hungUp::tryComplete);
        });
    }

    /** Cancels the read as soon as nobody waits for it. */
    public static <T> Uni<T> untilHungUp(Uni<T> read) {
        return ContextLocals.<Future<Void>>get(HUNG_UP)
                .map(hungUp -> hungUp.isComplete()
                        ? TableLimiter.<T>abandoned(hungUp)
                        : Uni.combine().any().<T>of(read, TableLimiter.<T>abandoned(hungUp)))
                .orElse(read);
    }

    private static <T> Uni<T> abandoned(Future<Void> hungUp) {
        return Async.uni(() -> hungUp).chain(() -> Async.failure(new CancellationException()));
    }

    /** Notes whose queue a request joins. All visitors share one. */
    @ServerRequestFilter
    void identifyCaller(HttpServerRequest request) {
        String credential = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (credential != null) {
            ContextLocals.put(CREDENTIAL, credential);
        }
    }

    private AsyncSemaphore semaphoreOf(TableId table, @Nullable String credential) {
        return semaphores.get(new Key(Tenant.current().id(), table, credential), key -> new AsyncSemaphore(share));
    }

    private static <T> Uni<T> run(Future<Void> hungUp, Supplier<Uni<T>> work) {
        ContextLocals.put(HUNG_UP, hungUp);
        return Uni.createFrom().<T>deferred(work::get).eventually(() -> {
            ContextLocals.remove(HUNG_UP);
        });
    }

    private static <T> Uni<T> withSlot(AsyncSemaphore semaphore, long dueNanos, Supplier<Uni<T>> work) {
        Duration timeout =
                Duration.ofNanos(Math.max(0, dueNanos - System.nanoTime())).plusMillis(1);
        return Async.uni(() -> semaphore.take(1, timeout)).chain(taken -> {
            if (!taken) {
                throw ErrorCode.ERROR_FAILED_TO_LOCK_TABLE_DUE_TO_CONFLICT.because(
                        "Other work is holding the table. Nothing was changed; try again shortly.");
            }
            return Uni.createFrom().<T>deferred(work::get).eventually(() -> semaphore.giveBack(1));
        });
    }

    /** @param credential null for the queue that all callers share */
    private record Key(
            String tenant, TableId table, @Nullable String credential) {}
}
