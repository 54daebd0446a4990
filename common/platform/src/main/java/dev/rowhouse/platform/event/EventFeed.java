package dev.rowhouse.platform.event;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps this service's consumers up to date: on a wake-up, on a timer, and whenever a request must not miss a write. */
@Singleton
public final class EventFeed {
    /** A run costs much the same for one event as for a hundred, so a busy tenant's wake-ups wait for each other. */
    private static final Duration REST = Duration.ofMillis(500);

    private final List<EventConsumer> consumers;
    private final EventReader reader;
    private final WakeUps wakeUps;
    private final Tenants tenants;
    /** A tenant is here while a run is under way for it, with whoever waits for the next. */
    private final Map<String, List<Promise<Void>>> waiting = new HashMap<>();

    /** A tenant is here from a wake-up to the end of the rest after it, with whether another has come meanwhile. */
    private final Map<String, Boolean> wokenAgain = new HashMap<>();

    EventFeed(@All List<EventConsumer> consumers, EventReader reader, WakeUps wakeUps, Tenants tenants) {
        this.consumers = consumers;
        this.reader = reader;
        this.wakeUps = wakeUps;
        this.tenants = tenants;
    }

    /** Ends once the consumers have seen every event that had committed before the call. */
    public Uni<Void> drain() {
        return Async.uni(() -> joinNextRun(Tenant.current().id()));
    }

    void listen(@Observes StartupEvent start) {
        if (!consumers.isEmpty()) {
            wakeUps.listen(this::wake, () -> Async.future(this::sweep));
        }
    }

    /** Makes up for lost wake-ups. */
    @Scheduled(every = "60s", delayed = "60s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> sweep() {
        return consumers.isEmpty()
                ? Async.done()
                : tenants.forEach("Sweeping events", () -> drain().chain(reader::prune));
    }

    private synchronized void wake(String tenant) {
        if (wokenAgain.put(tenant, wokenAgain.containsKey(tenant)) == null) {
            Async.future(() -> tenants.runQuietly(tenant, "Reading events", this::drain)
                            .call(() -> Async.pause(REST)))
                    .onComplete(ended -> endRest(tenant));
        }
    }

    private synchronized void endRest(String tenant) {
        if (requireNonNull(wokenAgain.remove(tenant))) {
            wake(tenant);
        }
    }

    /** A run that has begun may have missed the caller's write, so everyone who asks meanwhile shares the next. */
    private synchronized Future<Void> joinNextRun(String tenant) {
        Promise<Void> done = Promise.promise();
        boolean idle = !waiting.containsKey(tenant);
        waiting.computeIfAbsent(tenant, key -> new ArrayList<>()).add(done);
        if (idle) {
            runForWaiters(tenant);
        }
        return done.future();
    }

    private synchronized void runForWaiters(String tenant) {
        List<Promise<Void>> waiters = requireNonNull(waiting.remove(tenant));
        if (waiters.isEmpty()) {
            return;
        }
        waiting.put(tenant, new ArrayList<>());
        Async.future(() -> tenants.run(tenant, () -> Async.forEach(consumers, reader::catchUp)))
                .onComplete(result -> {
                    waiters.forEach(waiter -> waiter.handle(result));
                    runForWaiters(tenant);
                });
    }
}
