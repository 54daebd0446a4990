package dev.rowhouse.platform.load;

import dev.rowhouse.platform.Async;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A semaphore that blocks no thread. Those who wait for it are served in the order in which they came. */
public final class AsyncSemaphore {
    private final Deque<Waiter> waiting = new ArrayDeque<>();
    private long free;

    public AsyncSemaphore(long size) {
        this.free = size;
    }

    public synchronized boolean tryTake(long amount) {
        boolean available = waiting.isEmpty() && amount <= free;
        if (available) {
            free -= amount;
        }
        return available;
    }

    /** For what cannot wait. Others wait until the debt is repaid. */
    public synchronized void overdraw(long amount) {
        free -= amount;
    }

    /** Completes with true once the amount is taken, or with false if the patience runs out first. */
    public synchronized Future<Boolean> take(long amount, Duration patience) {
        if (tryTake(amount)) {
            return Future.succeededFuture(true);
        }
        Waiter waiter = new Waiter(amount, Promise.promise(), System.nanoTime());
        waiting.add(waiter);
        Vertx vertx = Async.context().owner();
        long timer = vertx.setTimer(patience.toMillis(), id -> dismiss(waiter));
        return waiter.taken().future().andThen(outcome -> vertx.cancelTimer(timer));
    }

    /** Whether so many are waiting, and the first of them has been for so long. */
    public synchronized boolean isJammed(int waiters, Duration time) {
        return waiting.size() >= waiters
                && System.nanoTime() - waiting.getFirst().since() > time.toNanos();
    }

    public void giveBack(long amount) {
        serve(amount).forEach(waiter -> waiter.taken().complete(true));
    }

    private synchronized List<Waiter> serve(long returned) {
        free += returned;
        List<Waiter> served = new ArrayList<>();
        while (!waiting.isEmpty() && waiting.getFirst().amount() <= free) {
            free -= waiting.getFirst().amount();
            served.add(waiting.removeFirst());
        }
        return served;
    }

    private void dismiss(Waiter waiter) {
        if (leave(waiter)) {
            waiter.taken().complete(false);
            // Those behind it may need less.
            giveBack(0);
        }
    }

    private synchronized boolean leave(Waiter waiter) {
        return waiting.remove(waiter);
    }

    private record Waiter(long amount, Promise<Boolean> taken, long since) {}
}
