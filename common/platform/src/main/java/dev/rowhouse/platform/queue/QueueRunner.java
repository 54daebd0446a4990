package dev.rowhouse.platform.queue;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs this service's queues. */
@Singleton
public final class QueueRunner {
    /** Looked up late, since a queue may well depend on whatever wakes it. */
    private final Instance<WorkQueue> queues;

    private final Vertx vertx;
    private final Tenants tenants;
    private final Database database;
    private final Map<WorkQueue, QueueWorker> workers = new ConcurrentHashMap<>();

    QueueRunner(Instance<WorkQueue> queues, Vertx vertx, Tenants tenants, Database database) {
        this.queues = queues;
        this.vertx = vertx;
        this.tenants = tenants;
        this.database = database;
    }

    /** Starts on the bound tenant's items once the open transaction has committed. It does not wait for them. */
    public void wake(Class<? extends WorkQueue> type) {
        String tenant = Tenant.current().id();
        QueueWorker worker = workers.computeIfAbsent(
                queues.select(type).get(), queue -> new QueueWorker(vertx, tenants, new Leases(database, queue)));
        database.afterCommit(() -> worker.wake(tenant));
    }

    /** Finds what a process left behind when it stopped. The first sweep is at the start. */
    @Scheduled(every = "${rowhouse.jobs.sweep:30s}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> sweep() {
        List<WorkQueue> enabled = queues.stream().filter(WorkQueue::enabled).toList();
        return enabled.isEmpty()
                ? Async.done()
                : tenants.forEach(
                        "Sweeping the queues",
                        () -> Async.forEach(enabled, this::wakeIfWaiting)
                                .chain(() -> Async.forEach(enabled, WorkQueue::prune)));
    }

    private Uni<?> wakeIfWaiting(WorkQueue queue) {
        return new Leases(database, queue).anyWork().invoke(any -> {
            if (any) {
                wake(queue.getClass());
            }
        });
    }
}
