package dev.rowhouse.platform.tenant;

import io.vertx.core.Future;
import io.vertx.sqlclient.Pool;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One tenant's connections in this process. The pool opens when it is needed, and is never closed under its users. */
public final class TenantPool {
    private final Function<TenantPool, Pool> opener;
    private @Nullable Pool pool;
    private int users;
    private Instant lastUsed = Instant.now();
    private volatile Instant lastRequest = Instant.EPOCH;

    TenantPool(Function<TenantPool, Pool> opener) {
        this.opener = opener;
    }

    /** The work must have given back every connection by the time that it ends. */
    public <T> Future<T> use(Function<Pool, Future<T>> work) {
        Future<Pool> entered = Future.succeededFuture(enter());
        return entered.compose(work).andThen(ended -> leave());
    }

    /** For Hibernate, which asks for its connection inside a {@link #use}. */
    synchronized Pool inUse() {
        if (pool == null || users == 0) {
            throw new IllegalStateException("Entities need a transaction from Database.");
        }
        return pool;
    }

    void noteRequest() {
        lastRequest = Instant.now();
    }

    /** Whether it has been this long since a request, as opposed to background work. */
    boolean idleFor(Duration time) {
        return lastRequest.plus(time).isBefore(Instant.now());
    }

    synchronized Instant lastUsed() {
        return lastUsed;
    }

    synchronized int connections() {
        return pool == null ? 0 : pool.size();
    }

    /** Runs {@code closed} before anyone can open the pool again. */
    synchronized void closeIfUnused(Runnable closed) {
        if (pool != null && users == 0) {
            pool.close();
            pool = null;
            closed.run();
        }
    }

    private synchronized Pool enter() {
        if (pool == null) {
            pool = opener.apply(this);
        }
        users++;
        return pool;
    }

    private synchronized void leave() {
        users--;
        lastUsed = Instant.now();
    }
}
