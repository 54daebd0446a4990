package dev.rowhouse.rows.load;

import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Keeps one table from taking all of a tenant's connections. While a table is locked, the requests for it wait in
 * Postgres, each on a connection. Beyond the table's share they wait here instead, and other tables are still served.
 */
@Singleton
public final class TableTurns {
    private static final String HUNG_UP = "rowhouse.turn";
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final int share;

    /** A quota stays for as long as some request holds it or waits for it. */
    private final Cache<Key, Quota> quotas = Caches.builder().weakValues().build();

    TableTurns(@ConfigProperty(name = "rowhouse.pool-size") int connections) {
        this.share = Math.max(1, connections * 3 / 4);
    }

    /**
     * A statement keeps its connection when its client hangs up, so the work keeps its turn and runs to its end, but for
     * the parts that are {@link #untilHungUp}. A request has one connection at a time, and so takes one turn.
     */
    public <T> Uni<T> take(TableId table, Supplier<Uni<T>> work) {
        return Uni.createFrom().deferred(() -> {
            if (ContextLocals.get(HUNG_UP).isPresent()) {
                return work.get();
            }
            Quota quota = quotas.get(new Key(Tenant.current().id(), table), key -> new Quota(share));
            Promise<Void> hungUp = Promise.promise();
            return Async.uni(() -> Async.future(() -> inTurn(quota, hungUp.future(), work)))
                    .onCancellation()
                    .invoke(hungUp::tryComplete);
        });
    }

    /** Cancels the read as soon as nobody waits for it. */
    public static <T> Uni<T> untilHungUp(Uni<T> read) {
        return ContextLocals.<Future<Void>>get(HUNG_UP)
                .map(hungUp -> hungUp.isComplete()
                        ? TableTurns.<T>abandoned(hungUp)
                        : Uni.combine().any().<T>of(read, TableTurns.<T>abandoned(hungUp)))
                .orElse(read);
    }

    private static <T> Uni<T> abandoned(Future<Void> hungUp) {
        return Async.uni(() -> hungUp).chain(() -> Async.failure(new CancellationException()));
    }

    private static <T> Uni<T> inTurn(Quota quota, Future<Void> hungUp, Supplier<Uni<T>> work) {
        return Async.uni(() -> quota.take(1, PATIENCE)).chain(taken -> {
            if (!taken) {
                throw ErrorCode.ERROR_FAILED_TO_LOCK_TABLE_DUE_TO_CONFLICT.because(
                        "Other work is holding the table. Nothing was changed; try again shortly.");
            }
            ContextLocals.put(HUNG_UP, hungUp);
            return Uni.createFrom().<T>deferred(work::get).eventually(() -> {
                ContextLocals.remove(HUNG_UP);
                quota.giveBack(1);
            });
        });
    }

    private record Key(String tenant, TableId table) {}
}
