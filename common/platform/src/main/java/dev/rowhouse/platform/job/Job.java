package dev.rowhouse.platform.job;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import java.time.Duration;

/** One run of a job. It owns the job until a later run takes over, and from then on can change nothing. */
public final class Job {
    private final Database database;
    private final long id;
    private final int attempt;
    private final Caller caller;

    Job(Database database, long id, int attempt, Caller caller) {
        this.database = database;
        this.id = id;
        this.attempt = attempt;
        this.caller = caller;
    }

    /** Who submitted the job. Their access may have changed since, so check it again. */
    public Caller caller() {
        return caller;
    }

    /**
     * Adds the keys of this object to the report, and marks the job finished. Call it inside the transaction of the
     * job's effect: it fails if this run no longer owns the job, which rolls the effect back.
     */
    public Uni<Void> finish(Object report) {
        if (!database.inTransaction()) {
            throw new IllegalStateException("A job finishes inside the transaction of its effect.");
        }
        return change(Sql.of(
                        "state = 'finished', progress_percentage = 100, ended_on = now(), report = report || ?",
                        Sql.json(report)))
                .chain(owned -> owned ? Async.done() : Async.failure(new Superseded()));
    }

    long id() {
        return id;
    }

    int attempt() {
        return attempt;
    }

    Uni<Void> extendLease(Duration lease) {
        return change(Sql.of("due_on = ?", fromNow(lease))).replaceWithVoid();
    }

    Uni<Void> retryAfter(Duration wait) {
        return change(Sql.of("state = 'pending', due_on = ?", fromNow(wait))).replaceWithVoid();
    }

    /** Does nothing to a job that has ended already. */
    Uni<Void> fail(String reason) {
        return change(Sql.of("state = 'failed', ended_on = now(), human_readable_error = ?", reason))
                .replaceWithVoid();
    }

    /** By Postgres's clock, the only one that all replicas share. */
    static Sql fromNow(Duration length) {
        return Sql.of("now() + ?::bigint * interval '1 millisecond'", length.toMillis());
    }

    private Uni<Boolean> change(Sql assignments) {
        return database.execute(Sql.of(
                        "update platform.job set ? where id = ? and attempt = ? and state = 'started'",
                        assignments,
                        id,
                        attempt))
                .map(changed -> changed == 1);
    }

    static final class Superseded extends RuntimeException {
        Superseded() {
            super("This run no longer owns its job.");
        }
    }
}
