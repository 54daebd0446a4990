package dev.rowhouse.platform.job;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.queue.QueueRunner;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Submits jobs, and shows each user their own. */
@Singleton
public record Jobs(Database database, JobUpdates updates, QueueRunner runner) {
    public static final int UNFINISHED_PER_USER = 20;
    private static final int MOST_LISTED = 200;

    /** A report can list thousands of tables. A listing ends early once it has this much of them. */
    private static final int LISTED_REPORT_BYTES = 8 << 20;

    /**
     * Stores a job, which starts once that has committed. Check the caller's permission first.
     *
     * @param report an object whose keys the job's JSON has from the start
     */
    public <P> Uni<JobJson> submit(Caller caller, JobType<P> type, P params, Object report) {
        Sql insert = Sql.of(
                "insert into platform.job (type, user_id, caller, params, report) values (?, ?, ?, ?, ?)",
                type.name(),
                caller.userId(),
                Sql.json(caller),
                Sql.json(params),
                Sql.json(report));
        return database.transaction(() -> requireRoom(caller)
                .chain(() -> updates.announced(insert, JobJson.COLUMNS, JobJson::read))
                .map(inserted -> inserted.get(0))
                .invoke(() -> runner.wake(JobQueue.class)));
    }

    /** A run that another service holds the lease of, so that this one can finish it in a transaction of its own. */
    public Job join(Job.Run run) {
        return new Job(updates, run);
    }

    /** Someone else's job does not exist for the caller. */
    public Uni<JobJson> get(Caller caller, long id) {
        return own(caller, Sql.of("id = ?", id))
                .map(found -> found.stream().findFirst().orElseThrow(() -> missing(id)));
    }

    /**
     * Ends the job at once. Its run can no longer finish it, stops at its next step, and removes what it has made.
     * Cancelling twice does no harm.
     */
    public Uni<JobJson> cancel(Caller caller, long id) {
        Sql update = Sql.of(
                "update platform.job set state = 'cancelled', ended_on = now() where id = ? and user_id = ? and ended_on is null",
                id,
                caller.userId());
        return updates.announced(update).chain(() -> get(caller, id)).invoke(Jobs::requireCancelled);
    }

    /** How many jobs of this type, anyone's, have not ended and have these keys and values among their params. */
    public Uni<Long> countUnfinished(String type, Map<String, ?> params) {
        return database.one(
                Sql.of(
                        "select count(*) from platform.job where ended_on is null and type = ? and params @> ?",
                        type,
                        Sql.json(params)),
                row -> row.getLong(0));
    }

    /** The caller's newest jobs in these states: among these ids, if any are given. */
    public Uni<List<JobJson>> list(Caller caller, Set<JobState> states, List<Long> ids) {
        Object names = states.stream().map(JobState::apiName).toArray(String[]::new);
        Sql chosen = ids.isEmpty() ? Sql.TRUE : Sql.of("id = any(?)", Sql.ids(ids));
        return own(caller, Sql.of("state = any(?::text[]) and ?", names, chosen));
    }

    private Uni<List<JobJson>> own(Caller caller, Sql condition) {
        return database.list(
                Sql.of(
                        """
                        select ? from (
                            select *, sum(octet_length(report::text)) over newer as bytes_before
                            from (select * from platform.job where user_id = ? and ? order by id desc limit ?) newest
                            window newer as (order by id desc rows between unbounded preceding and 1 preceding)) sized
                        where coalesce(bytes_before, 0) < ? order by id desc""",
                        JobJson.COLUMNS,
                        caller.userId(),
                        condition,
                        Sql.literal(MOST_LISTED),
                        Sql.literal(LISTED_REPORT_BYTES)),
                JobJson::read);
    }

    /** Under a lock, so that simultaneous requests cannot pass the limit together. */
    private Uni<Void> requireRoom(Caller caller) {
        Sql count = Sql.of("select count(*) from platform.job where user_id = ? and ended_on is null", caller.userId());
        return database.lock("jobs of user " + caller.userId())
                .chain(() -> database.one(count, row -> row.getLong(0)))
                .chain(unfinished -> unfinished < UNFINISHED_PER_USER ? Async.done() : Async.failure(tooMany()));
    }

    private static void requireCancelled(JobJson job) {
        if (job.state() != JobState.CANCELLED) {
            throw ErrorCode.ERROR_JOB_NOT_CANCELLABLE.because(
                    "Job " + job.id() + " has already " + job.state().apiName() + ".");
        }
    }

    private static RowhouseException tooMany() {
        return ErrorCode.ERROR_MAX_JOB_COUNT_EXCEEDED.because(
                "You have " + UNFINISHED_PER_USER + " unfinished jobs. Wait for one to end.");
    }

    private static RowhouseException missing(long id) {
        return ErrorCode.ERROR_JOB_DOES_NOT_EXIST.because("You have no job " + id + ".");
    }
}
