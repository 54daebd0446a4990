package dev.rowhouse.platform.job;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Submits jobs, and shows each user their own. */
@Singleton
public final class Jobs {
    public static final int UNFINISHED_PER_USER = 20;
    private static final int MOST_LISTED = 200;

    private final Database database;
    private final JobRunner runner;

    Jobs(Database database, JobRunner runner) {
        this.database = database;
        this.runner = runner;
    }

    /**
     * Stores a job, which starts once that has committed. Check the caller's permission first.
     *
     * @param report an object whose keys the job's JSON has from the start
     */
    public <P> Uni<JobJson> submit(Caller caller, JobType<P> type, P params, Object report) {
        String tenant = Tenant.current().id();
        Sql insert = Sql.of(
                "insert into platform.job (type, user_id, caller, params, report) values (?, ?, ?, ?, ?) returning ?",
                type.name(),
                caller.userId(),
                Sql.json(caller),
                Sql.json(params),
                Sql.json(report),
                JobJson.COLUMNS);
        return database.transaction(() -> requireRoom(caller)
                .chain(() -> database.one(insert, JobJson::read))
                .invoke(() -> database.afterCommit(() -> runner.wake(tenant))));
    }

    /** Someone else's job does not exist for the caller. */
    public Uni<JobJson> get(Caller caller, long id) {
        return own(caller, Sql.of("id = ?", id))
                .map(found -> found.stream().findFirst().orElseThrow(() -> missing(id)));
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
                        "select ? from platform.job where user_id = ? and ? order by id desc limit ?",
                        JobJson.COLUMNS,
                        caller.userId(),
                        condition,
                        Sql.literal(MOST_LISTED)),
                JobJson::read);
    }

    /** Under a lock, so that simultaneous requests cannot pass the limit together. */
    private Uni<Void> requireRoom(Caller caller) {
        Sql count = Sql.of("select count(*) from platform.job where user_id = ? and ended_on is null", caller.userId());
        return database.lock("jobs of user " + caller.userId())
                .chain(() -> database.one(count, row -> row.getLong(0)))
                .chain(unfinished -> unfinished < UNFINISHED_PER_USER ? Async.done() : Async.failure(tooMany()));
    }

    private static RowhouseException tooMany() {
        return ErrorCode.ERROR_MAX_JOB_COUNT_EXCEEDED.because(
                "You have " + UNFINISHED_PER_USER + " unfinished jobs. Wait for one to end.");
    }

    private static RowhouseException missing(long id) {
        return ErrorCode.ERROR_JOB_DOES_NOT_EXIST.because("You have no job " + id + ".");
    }
}
