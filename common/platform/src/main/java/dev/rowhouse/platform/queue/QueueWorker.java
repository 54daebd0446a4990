package dev.rowhouse.platform.queue;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenants;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jboss.logging.Logger;

/** Works through one queue for all tenants. It asks a tenant's database only when an item there may be due. */
final class QueueWorker {
    private static final Logger LOG = Logger.getLogger(QueueWorker.class);

    /** An item that is due cannot be taken while a transaction has locked its row. */
    private static final Duration WHILE_LOCKED = Duration.ofMillis(100);

    private static final Duration WHILE_UNREACHABLE = Duration.ofSeconds(2);

    private final Vertx vertx;
    private final Tenants tenants;
    private final WorkQueue queue;
    private final Leases leases;

    /** The tenants that may have an item to take, in the order in which they get a slot. */
    private final Set<String> waiting = new LinkedHashSet<>();

    /** The tenant of each slot that is in use. */
    private final List<String> slots = new ArrayList<>();

    private final Map<String, Instant> nextWakeUp = new HashMap<>();

    QueueWorker(Vertx vertx, Tenants tenants, Leases leases) {
        this.vertx = vertx;
        this.tenants = tenants;
        this.queue = leases.queue();
        this.leases = leases;
    }

    /** Looks for an item of this tenant's as soon as a slot is free. */
    synchronized void wake(String tenant) {
        waiting.add(tenant);
        fillSlots();
    }

    private synchronized void fillSlots() {
        for (String tenant : List.copyOf(waiting)) {
            if (slots.size() < queue.atOnce() && Collections.frequency(slots, tenant) < queue.atOncePerTenant()) {
                waiting.remove(tenant);
                slots.add(tenant);
                Async.detached(vertx, () -> tenants.run(tenant, () -> takeNext(tenant)))
                        .onFailure(failure -> putOff(tenant, failure))
                        .onComplete(ended -> freeSlot(tenant));
            }
        }
    }

    private synchronized void freeSlot(String tenant) {
        slots.remove(tenant);
        fillSlots();
    }

    private Uni<Void> takeNext(String tenant) {
        return leases.claim()
                .invoke(claim -> planNext(tenant, claim))
                .chain(claim ->
                        claim.lease().map(lease -> process(tenant, lease)).orElseGet(Async::done));
    }

    private void planNext(String tenant, Leases.Claim claim) {
        claim.untilNext().ifPresent(wait -> {
            if (wait.toMillis() > 0) {
                wakeAfter(tenant, wait);
            } else if (claim.lease().isPresent()) {
                wake(tenant);
            } else {
                wakeAfter(tenant, WHILE_LOCKED);
            }
        });
    }

    private Uni<Void> process(String tenant, Lease lease) {
        long heartbeat = vertx.setPeriodic(queue.lease().toMillis() / 4, tick -> renew(tenant, lease));
        return Async.done()
                .chain(() -> queue.process(lease))
                .eventually(() -> vertx.cancelTimer(heartbeat))
                .onFailure()
                .recoverWithItem(failure -> afterFault(tenant, lease, failure))
                .chain(wait -> leases.release(lease, wait))
                .invoke(() -> wake(tenant));
    }

    /** In a context of its own, so that it does not join the item's transaction. */
    private void renew(String tenant, Lease lease) {
        Async.future(() -> tenants.runQuietly(tenant, "Renewing a lease", () -> leases.renew(lease)));
    }

    private Duration afterFault(String tenant, Lease lease, Throwable failure) {
        LOG.warnf(
                "Item %d of %s for tenant %s failed and will be tried again: %s",
                lease.id(), queue.table(), tenant, failure);
        return queue.waitAfterFault();
    }

    private void putOff(String tenant, Throwable failure) {
        LOG.warnf("The work in %s for tenant %s was put off: %s", queue.table(), tenant, failure);
        wakeAfter(tenant, WHILE_UNREACHABLE);
    }

    /** Only the earliest wake-up counts, since its claim learns of the later ones again. */
    private synchronized void wakeAfter(String tenant, Duration wait) {
        Instant moment = Instant.now().plus(wait);
        if (moment.isBefore(nextWakeUp.getOrDefault(tenant, Instant.MAX))) {
            nextWakeUp.put(tenant, moment);
            vertx.setTimer(wait.toMillis(), timer -> wakeIfPlanned(tenant, moment));
        }
    }

    private synchronized void wakeIfPlanned(String tenant, Instant moment) {
        if (nextWakeUp.remove(tenant, moment)) {
            wake(tenant);
        }
    }
}
