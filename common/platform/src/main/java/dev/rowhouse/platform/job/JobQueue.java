package dev.rowhouse.platform.job;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.queue.Backoff;
import dev.rowhouse.platform.queue.Lease;
import dev.rowhouse.platform.queue.WorkQueue;
import dev.rowhouse.platform.web.Errors;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Runs the jobs whose types this service has. */
@Singleton
final class JobQueue implements WorkQueue {
    private static final Logger LOG = Logger.getLogger(JobQueue.class);
    private static final int MOST_ATTEMPTS = 5;
    private static final Duration KEPT_AFTER_ENDING = Duration.ofDays(30);

    private final Map<String, JobType<?>> types;
    private final JobUpdates updates;
    private final int atOnce;
    private final Duration lease;
    private final Backoff backoff;

    JobQueue(
            @All List<JobType<?>> types,
            JobUpdates updates,
            @ConfigProperty(name = "rowhouse.jobs.at-once", defaultValue = "2") int atOnce,
            @ConfigProperty(name = "rowhouse.jobs.lease", defaultValue = "20s") Duration lease,
            @ConfigProperty(name = "rowhouse.jobs.first-retry", defaultValue = "4s") Duration firstRetry) {
        this.types = types.stream().collect(toMap(JobType::name, type -> type));
        this.updates = updates;
        this.atOnce = atOnce;
        this.lease = lease;
        this.backoff = new Backoff(firstRetry, Duration.ofDays(1));
    }

    private record Started(Job job, JobType<?> type, String params) {}

    @Override
    public Sql table() {
        return Sql.of("platform.job");
    }

    @Override
    public Sql hasWork() {
        return Sql.of("ended_on is null and type = any(?::text[])", (Object)
                types.keySet().toArray(String[]::new));
    }

    @Override
    public int atOnce() {
        return atOnce;
    }

    @Override
    public Duration lease() {
        return lease;
    }

    @Override
    public boolean enabled() {
        return !types.isEmpty();
    }

    @Override
    public Uni<Duration> process(Lease held) {
        Sql start = Sql.of("""
                update platform.job set state = 'started', attempt = attempt + 1, progress_percentage = 0
                where ? and ended_on is null and attempt < ?""", held.isHeld(), MOST_ATTEMPTS);
        return updates.announced(start, Sql.of("id, attempt, caller::text, type, params::text"), this::read)
                .chain(started -> started.isEmpty() ? giveUp(held) : run(started.get(0)));
    }

    @Override
    public Uni<?> prune() {
        return updates.quiet(
                Sql.of("delete from platform.job where ended_on < ?", Lease.fromNow(KEPT_AFTER_ENDING.negated())));
    }

    private Started read(Row row) {
        Job.Run run = new Job.Run(row.getLong(0), row.getInteger(1), Json.read(row.getString(2), Caller.class));
        return new Started(new Job(updates, run), requireNonNull(types.get(row.getString(3))), row.getString(4));
    }

    /** A job may be what kills its process, so it is not taken up for ever. */
    private Uni<Duration> giveUp(Lease held) {
        RowhouseException error = ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                "The job was interrupted " + MOST_ATTEMPTS + " times, and has been given up. Start it again.");
        return updates.announced(Sql.of(
                        "update platform.job set ? where ? and ended_on is null", Job.failure(error), held.isHeld()))
                .replaceWith(Duration.ZERO);
    }

    private Uni<Duration> run(Started started) {
        Job job = started.job();
        return Async.done()
                .call(() -> run(job, started.type(), started.params()))
                .chain(() -> job.fail(ErrorCode.ERROR_INTERNAL.because(
                        "The job stopped without finishing. This is a fault in Rowhouse.")))
                .replaceWith(Duration.ZERO)
                .onFailure()
                .recoverWithUni(failure -> afterFailure(job, failure));
    }

    private static <P> Uni<?> run(Job job, JobType<P> type, String params) {
        return type.run(job, Json.read(params, type.paramsType()));
    }

    private Uni<Duration> afterFailure(Job job, Throwable failure) {
        if (failure instanceof Job.Superseded) {
            LOG.infof("Job %d was cancelled or outlasted its lease, so this run was rolled back.", job.id());
            return Async.item(Duration.ZERO);
        }
        RowhouseException error = Errors.explain(failure);
        return isTransient(error) && job.attempt() < MOST_ATTEMPTS
                ? job.putBack().replaceWith(backoff.after(job.attempt()))
                : job.fail(error).replaceWith(Duration.ZERO);
    }

    private static boolean isTransient(RowhouseException error) {
        return error.code().status() >= 500 || error.code() == ErrorCode.ERROR_DATABASE_DEADLOCK;
    }
}
