package dev.rowhouse.platform.job;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;

/** One run of a job. It owns the job until that is cancelled or a later run takes over, and then can change nothing. */
public final class Job {
    private static final Duration BETWEEN_PROGRESS_EVENTS = Duration.ofSeconds(1);

    private final JobUpdates updates;
    private final Run run;
    private Instant lastAnnounced = Instant.now();

    Job(JobUpdates updates, Run run) {
        this.updates = updates;
        this.run = run;
    }

    /** SQL for whether the run with this job id and attempt still owns its job. What a lost run made is rubbish. */
    public static Sql isRunning(Sql id, Sql attempt) {
        return Sql.of(
                "exists (select from platform.job j where j.id = ? and j.attempt = ? and j.state = 'started')",
                id,
                attempt);
    }

    public long id() {
        return run.id();
    }

    /** Counts the runs, from 1. */
    public int attempt() {
        return run.attempt();
    }

    /** Who submitted the job. Their access may have changed since, so check it again. */
    public Caller caller() {
        return run.caller();
    }

    /**
     * Says how far the work is. Call it between transactions. It fails once this run no longer owns the job, and that is
     * how cancelling stops the work.
     */
    public Uni<Void> progress(long done, long total) {
        // Only finishing gives 100.
        int percentage = (int) Math.min(99, done * 100 / Math.max(1, total));
        Sql update = update(Sql.of("progress_percentage = ?", percentage));
        if (Instant.now().isBefore(lastAnnounced.plus(BETWEEN_PROGRESS_EVENTS))) {
            return requireOwned(updates.quiet(update));
        }
        lastAnnounced = Instant.now();
        return requireOwned(updates.announced(update));
    }

    /**
     * Adds the keys of this object to the report, and marks the job finished. Call it inside the transaction of the
     * job's effect: it fails if this run no longer owns the job, which rolls the effect back.
     */
    public Uni<Void> finish(Object report) {
        if (!updates.inTransaction()) {
            throw new IllegalStateException("A job finishes inside the transaction of its effect.");
        }
        return requireOwned(updates.announced(update(Sql.of(
                "state = 'finished', progress_percentage = 100, ended_on = now(), report = report || ?",
                Sql.json(report)))));
    }

    /** Adds the keys of this object to the report, for a job that is about to fail. Call it between transactions. */
    public Uni<Void> report(Object report) {
        return requireOwned(updates.quiet(update(Sql.of("report = report || ?", Sql.json(report)))));
    }

    /** With this, another service takes a step of the run: see {@link Jobs#join}. */
    public Run run() {
        return run;
    }

    /** A run, as it is sent between services. */
    public record Run(long id, int attempt, Caller caller) {}

    /** Makes the job wait for its next attempt. */
    Uni<Void> putBack() {
        return updates.announced(update(Sql.of("state = 'pending'"))).replaceWithVoid();
    }

    /** Does nothing to a job that has ended already. */
    Uni<Void> fail(RowhouseException error) {
        return updates.announced(update(failure(error))).replaceWithVoid();
    }

    static Sql failure(RowhouseException error) {
        return Sql.of(
                "state = 'failed', ended_on = now(), error_code = ?, human_readable_error = ?",
                error.code().name(),
                String.valueOf(error.getMessage()));
    }

    private Sql update(Sql assignments) {
        return Sql.of(
                "update platform.job set ? where id = ? and attempt = ? and state = 'started'",
                assignments,
                id(),
                attempt());
    }

    private static Uni<Void> requireOwned(Uni<Integer> update) {
        return update.chain(changed -> changed == 1 ? Async.done() : Async.failure(new Superseded()));
    }

    /** What a step fails with once the job has been cancelled, or a later run has taken over. */
    public static final class Superseded extends RuntimeException {
        Superseded() {
            super("This run no longer owns its job.");
        }
    }
}
