package dev.rowhouse.platform.load;

import io.vertx.core.Vertx;
import java.time.Duration;

/** A time limit that is cheap to push back, as every chunk of a stream does. */
public final class Deadline {
    private static final long NO_TIMER = -1;

    private final Vertx vertx;
    private final Duration length;
    private final Runnable expired;
    private long timer = NO_TIMER;
    private long dueNanos;

    public Deadline(Vertx vertx, Duration length, Runnable expired) {
        this.vertx = vertx;
        this.length = length;
        this.expired = expired;
    }

    /** Starts the whole time afresh. */
    public synchronized void restart() {
        dueNanos = System.nanoTime() + length.toNanos();
        if (timer == NO_TIMER) {
            schedule();
        }
    }

    public synchronized void cancel() {
        if (timer != NO_TIMER) {
            vertx.cancelTimer(timer);
            timer = NO_TIMER;
        }
    }

    private void schedule() {
        timer = vertx.setTimer(Math.max(0, (dueNanos - System.nanoTime()) / 1_000_000) + 1, id -> {
            if (isDue(id)) {
                expired.run();
            }
        });
    }

    private synchronized boolean isDue(long fired) {
        if (fired != timer) {
            return false;
        }
        timer = NO_TIMER;
        if (dueNanos - System.nanoTime() > 0) {
            schedule();
        }
        return timer == NO_TIMER;
    }
}
