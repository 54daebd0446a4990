package dev.rowhouse.platform.job;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.platform.web.Errors;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Runs this service's jobs, a few at a time, with the tenants taking turns. With no job types it does nothing. */
@Singleton
final class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);

    /** Looked up late, since a job type may well depend on whatever submits it. */
    private final Instance<JobType<?>> types;

    private final JobQueue queue;
    private final Tenants tenants;
    private final Vertx vertx;
    private final Duration lease;
    private final Duration firstRetry;

    /** The tenants that may have a job to take, in the order of their turns. */
    private final Set<String> waiting = new LinkedHashSet<>();

    private int freeSlots;

    JobRunner(
            Instance<JobType<?>> types,
            JobQueue queue,
            Tenants tenants,
            Vertx vertx,
            @ConfigProperty(name = "rowhouse.jobs.at-once", defaultValue = "2") int atOnce,
            @ConfigProperty(name = "rowhouse.jobs.lease", defaultValue = "20s") Duration lease,
            @ConfigProperty(name = "rowhouse.jobs.first-retry", defaultValue = "4s") Duration firstRetry) {
        this.types = types;
        this.queue = queue;
        this.tenants = tenants;
        this.vertx = vertx;
        this.freeSlots = atOnce;
        this.lease = lease;
        this.firstRetry = firstRetry;
    }

    void resume(@Observes StartupEvent start) {
        Async.detached(vertx, this::sweep);
    }

    /** Finds the jobs of processes that died. */
    @Scheduled(
            every = "${rowhouse.jobs.sweep:30s}",
            delayed = "${rowhouse.jobs.sweep:30s}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> sweep() {
        return types.isUnsatisfied() ? Async.done() : tenants.forEach("Sweeping jobs", this::sweepTenant);
    }

    /** Looks for a job of this tenant's as soon as a slot is free. */
    synchronized void wake(String tenant) {
        waiting.add(tenant);
        fillSlots();
    }

    private Uni<Void> sweepTenant() {
        String tenant = Tenant.current().id();
        // A process that has just died still holds its leases. Its jobs should not wait for the next sweep as well.
        return queue.failAbandoned()
                .chain(queue::untilNextDue)
                .invoke(next -> next.ifPresent(wait -> wakeAfter(tenant, wait)))
                .invoke(() -> wake(tenant))
                .chain(queue::prune);
    }

    private void wakeAfter(String tenant, Duration wait) {
        vertx.setTimer(wait.toMillis(), timer -> wake(tenant));
    }

    private synchronized void fillSlots() {
        while (freeSlots > 0 && !waiting.isEmpty()) {
            String tenant = waiting.iterator().next();
            waiting.remove(tenant);
            freeSlots--;
            Async.detached(vertx, () -> tenants.runQuietly(tenant, "Running a job", this::runNext))
                    .onComplete(ended -> freeSlot());
        }
    }

    private synchronized void freeSlot() {
        freeSlots++;
        fillSlots();
    }

    private Uni<Void> runNext() {
        Map<String, JobType<?>> byName = types.stream().collect(toMap(JobType::name, type -> type));
        return queue.claim(byName.keySet(), lease)
                .chain(found -> found.map(
                                claim -> run(claim.job(), requireNonNull(byName.get(claim.type())), claim.params()))
                        .orElseGet(Async::done));
    }

    private <P> Uni<Void> run(Job job, JobType<P> type, String params) {
        String tenant = Tenant.current().id();
        wake(tenant); // Another job may be waiting behind this one.
        long heartbeat = vertx.setPeriodic(lease.toMillis() / 4, tick -> extendLease(tenant, job));
        return Async.done()
                .call(() -> type.run(job, Json.read(params, type.paramsType())))
                .eventually(() -> vertx.cancelTimer(heartbeat))
                .chain(() -> job.fail(ErrorCode.ERROR_INTERNAL.because(
                        "The job stopped without finishing. This is a fault in Rowhouse.")))
                .onFailure()
                .recoverWithUni(failure -> settle(tenant, job, failure));
    }

    /** In a context of its own, so that it does not join the job's transaction. */
    private void extendLease(String tenant, Job job) {
        Async.future(() -> tenants.runQuietly(tenant, "Extending a job's lease", () -> job.extendLease(lease)));
    }

    private Uni<Void> settle(String tenant, Job job, Throwable failure) {
        if (failure instanceof Job.Superseded) {
            LOG.infof("Job %d was cancelled or outlasted its lease, so this run was rolled back.", job.id());
            return Async.done();
        }
        RowhouseException error = Errors.explain(failure);
        if (!mayPass(error) || job.attempt() >= JobQueue.MOST_ATTEMPTS) {
            return job.fail(error);
        }
        Duration wait = firstRetry.multipliedBy(1L << (job.attempt() - 1));
        return job.retryAfter(wait).invoke(() -> wakeAfter(tenant, wait));
    }

    private static boolean mayPass(RowhouseException error) {
        return error.code().status() >= 500 || error.code() == ErrorCode.ERROR_DATABASE_DEADLOCK;
    }
}
