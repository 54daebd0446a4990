package dev.rowhouse.actions.webhook;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.background.Alarms;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Gives each webhook that has something due a turn of its own, so that a slow receiver holds up no other. */
@Singleton
final class Dispatcher {
    /** The webhooks that one replica serves at a time. */
    static final int AT_ONCE = 200;

    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final int LEASED_TOGETHER = 20;
    private static final Duration SHORTEST_WAIT = Duration.ofMillis(50);
    private static final Duration AFTER_FAULT = Duration.ofSeconds(2);

    private final Semaphore places = new Semaphore(AT_ONCE);

    private final Tenants tenants;
    private final WebhookBacklog queue;
    private final WebhookQueue courier;
    private final Alarms alarms;

    Dispatcher(Vertx vertx, Tenants tenants, WebhookBacklog queue, WebhookQueue courier) {

        this.tenants = tenants;
        this.queue = queue;
        this.courier = courier;
        this.alarms = new Alarms(vertx);
    }

    /** At the start too: it takes up what a replica left behind when it stopped. */
    @Scheduled(every = "60s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> sweep() {
        return tenants.forEach(
                "Looking for webhook calls", () -> dispatch(Tenant.current().id()));
    }

    void wake() {
        wake(Tenant.current().id());
    }

    void wake(String tenant) {
        inBackground(tenant, () -> dispatch(tenant))
                .onFailure(failure -> alarms.set(tenant, AFTER_FAULT, () -> wake(tenant)));
    }

    private Uni<Void> dispatch(String tenant) {
        int free = reservePlaces();
        AtomicInteger used = new AtomicInteger();
        return queue.lease(free)
                .invoke(leases -> used.set(leases.size()))
                .eventually(() -> places.release(free - used.get()))
                .invoke(leases -> leases.forEach(lease -> startTurn(tenant, lease)))
                .chain(queue::untilNext)
                .invoke(next -> next.ifPresent(
                        wait -> alarms.set(tenant, Collections.max(List.of(wait, SHORTEST_WAIT)), () -> wake(tenant))))
                .replaceWithVoid();
    }

    private int reservePlaces() {
        int reserved = 0;
        while (reserved < LEASED_TOGETHER && places.tryAcquire()) {
            reserved++;
        }
        return reserved;
    }

    private void startTurn(String tenant, WebhookBacklog.Lease lease) {
        inBackground(tenant, () -> courier.takeTurn(lease)).onComplete(ended -> {
            places.release();
            wake(tenant);
        });
    }

    private Future<Void> inBackground(String tenant, Supplier<Uni<Void>> work) {
        return Async.future(() -> tenants.run(tenant, work))
                .onFailure(failure -> LOG.warnf("Webhook calls for tenant %s were put off: %s", tenant, failure));
    }
}
