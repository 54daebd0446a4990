package dev.rowhouse.platform.action;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes steps exactly once. The idempotency key, the effect and the event that tells actions-service commit together,
 * so neither a crash nor a racing request can repeat or lose one.
 */
@Singleton
public final class Steps {
    /** The event whose details are a {@link Taken}. */
    public static final String STEP_TAKEN = "step_taken";

    private final Database database;
    private final EventLog events;

    Steps(Database database, EventLog events) {
        this.database = database;
        this.events = events;
    }

    /** Records that the step was passed over, with no effect. */
    public Uni<StepOutcome> skip(Caller caller, Step step, String reason) {
        return once(caller, step, reason, Async::done);
    }

    Uni<StepOutcome> take(Caller caller, Step step, Supplier<Uni<Void>> effect) {
        return once(caller, step, null, effect)
                .onFailure(Steps::isRefusal)
                .recoverWithUni(refusal -> skip(caller, step, String.valueOf(refusal.getMessage())));
    }

    private Uni<StepOutcome> once(Caller caller, Step step, @Nullable String error, Supplier<Uni<Void>> effect) {
        Event taken = Event.of(STEP_TAKEN, null, new Taken(step.direction(), step.turns(), error));
        return database.transaction(() -> claim(step).chain(effect::get).chain(() -> events.append(caller, taken)))
                .replaceWith(new StepOutcome(true, error))
                .onFailure(AlreadyTaken.class)
                .recoverWithItem(new StepOutcome(false, null));
    }

    private Uni<Integer> claim(Step step) {
        return database.execute(Sql.of("""
                insert into platform.action_turn
                select * from jsonb_to_recordset(?) as turn(action_id bigint, number integer) order by action_id
                on conflict (action_id) do update set turn = excluded.turn where action_turn.turn < excluded.turn""", Sql.json(step.turns())))
                .call(claimed -> claimed == step.turns().size() ? Async.done() : Async.failure(new AlreadyTaken()));
    }

    /** A passing obstacle is no reason to skip: the request fails, and the same step is next again. */
    private static boolean isRefusal(Throwable failure) {
        Set<ErrorCode> passing = Set.of(
                ErrorCode.ERROR_DATABASE_DEADLOCK,
                ErrorCode.ERROR_FAILED_TO_LOCK_TABLE_DUE_TO_CONFLICT,
                ErrorCode.ERROR_INVALID_ACCESS_TOKEN);
        return failure instanceof RowhouseException error
                && error.code().status() < 500
                && !passing.contains(error.code());
    }

    private record Taken(
            Step.Direction direction,
            List<Step.Turn> turns,
            @Nullable String error) {}

    private static final class AlreadyTaken extends RuntimeException {}
}
