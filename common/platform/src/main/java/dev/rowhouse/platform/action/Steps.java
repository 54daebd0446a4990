package dev.rowhouse.platform.action;

import static dev.rowhouse.platform.action.StepEvent.Type.STEP_TAKEN;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Takes steps exactly once. The idempotency key, the effect and the event that tells actions-service commit together,
 * so neither a crash nor a racing request can repeat or lose one.
 */
@Singleton
public record Steps(Database database, EventLog events) {
    private static final Logger LOG = Logger.getLogger(Steps.class);
    private static final int ATTEMPTS = 10;
    private static final Duration PAUSE = Duration.ofMillis(250);

    /** What a retry inside the step's own transaction runs into, once a lock wait has ended that transaction. */
    private static final String TRANSACTION_ABORTED = "25P02";

    /** A transient obstacle is no reason to skip: the request fails, and the same step is next again. */
    private static final Set<ErrorCode> TRANSIENT = Set.of(
            ErrorCode.ERROR_SERVICE_UNAVAILABLE,
            ErrorCode.ERROR_DATABASE_DEADLOCK,
            ErrorCode.ERROR_FAILED_TO_LOCK_TABLE_DUE_TO_CONFLICT,
            ErrorCode.ERROR_INVALID_ACCESS_TOKEN);

    /** Claims the versions and appends the entry, with no effect on any data. */
    public Uni<StepOutcome> record(Caller caller, Step step) {
        return once(caller, step, Async::done);
    }

    Uni<StepOutcome> take(Caller caller, Step step, Supplier<Uni<Void>> effect) {
        return attempt(1, () -> once(caller, step, effect))
                .onFailure()
                .transform(failure ->
                        SqlFailures.explain(failure).map(Throwable.class::cast).orElse(failure))
                .onFailure(failure -> !(failure instanceof RowhouseException error && TRANSIENT.contains(error.code())))
                .recoverWithItem(failure -> new StepOutcome(false, reason(failure)));
    }

    /** Waits for any step that is under way on the action, and lets no other begin. */
    Uni<Integer> claimForGood(long actionId) {
        return claimVersions(List.of(new Step.ActionVersion(actionId, Integer.MAX_VALUE)));
    }

    private Uni<StepOutcome> attempt(int number, Supplier<Uni<StepOutcome>> work) {
        return work.get()
                .onFailure(SqlFailures.is(SqlFailures.LOCK_NOT_AVAILABLE, SqlFailures.DEADLOCK, TRANSACTION_ABORTED))
                .recoverWithUni(() -> number < ATTEMPTS
                        ? Async.pause(PAUSE).chain(() -> attempt(number + 1, work))
                        : Async.failure(ErrorCode.ERROR_FAILED_TO_LOCK_TABLE_DUE_TO_CONFLICT.because(
                                "Other work is holding the table. Nothing was changed; try again shortly.")));
    }

    private Uni<StepOutcome> once(Caller caller, Step step, Supplier<Uni<Void>> effect) {
        Event taken = Event.of(STEP_TAKEN, null, new StepEvent(step.versions(), step.entry()));
        return database.transaction(() -> claim(step).chain(effect::get).chain(() -> events.append(caller, taken)))
                .replaceWith(StepOutcome.TAKEN)
                .onFailure(Overtaken.class)
                .recoverWithItem(StepOutcome.OVERTAKEN);
    }

    private Uni<Integer> claim(Step step) {
        return claimVersions(step.versions())
                .call(claimed -> claimed == step.versions().size() ? Async.done() : Async.failure(new Overtaken()));
    }

    private Uni<Integer> claimVersions(List<Step.ActionVersion> versions) {
        return database.execute(Sql.of("""
                insert into platform.action_turn
                select * from jsonb_to_recordset(?) as turn(action_id bigint, number integer) order by action_id
                on conflict (action_id) do update set turn = excluded.turn where action_turn.turn < excluded.turn""", Sql.json(versions)));
    }

    /** A fault is skipped like a refusal, or it would bar the way to everything before it. */
    private static String reason(Throwable failure) {
        if (failure instanceof RowhouseException error && error.code().status() < 500) {
            return SkipReasons.of(error);
        }
        LOG.error("An undo or a redo failed", failure);
        return "A fault in Rowhouse stopped this step. Nothing was changed, and the server's log has the cause.";
    }

    /** Another request claimed the version, or the action expired, after the step was picked. */
    static final class Overtaken extends RuntimeException {}
}
