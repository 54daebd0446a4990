package dev.rowhouse.platform.trash;

import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** At most one timer for each key, such as a tenant, for background work that knows when it is next due. */
public final class Alarms {
    private final Vertx vertx;
    private final Map<String, Long> timers = new ConcurrentHashMap<>();

    public Alarms(Vertx vertx) {
        this.vertx = vertx;
    }

    /** Replaces the key's timer, if it has one. */
    public void set(String key, Duration wait, Runnable task) {
        Long replaced = timers.put(key, vertx.setTimer(Math.max(1, wait.toMillis()), timer -> {
            timers.remove(key, timer);
            task.run();
        }));
        if (replaced != null) {
            vertx.cancelTimer(replaced);
        }
    }
}
