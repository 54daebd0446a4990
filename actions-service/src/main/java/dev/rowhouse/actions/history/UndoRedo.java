package dev.rowhouse.actions.history;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Step;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Picks the next step and moves it on until it has ended. All that is known of a step is in the history, so nothing
 * here needs a lock. Racing requests may share the transactions of one step; the one that ends it reports it, and the
 * others go on to the next.
 */
@Singleton
record UndoRedo(
        Database database, EventFeed feed, Permissions permissions, StepExecutor executor, UnfinishedSteps unfinished) {
    private static final int MOST_RACES = 200;

    private record Request(Caller caller, Step.Direction direction, SessionHistory history) {
        boolean asksFor(OpenStep step) {
            return step.progress().direction() == direction
                    && step.actions().stream()
                            .anyMatch(action -> history.scopes().contains(action.scope));
        }
    }

    Uni<StepReport> step(Caller caller, Step.Direction direction, Scopes scopes) {
        if (caller.clientSessionId() == null) {
            throw ErrorCode.ERROR_CLIENT_SESSION_ID_HEADER_NOT_SET.because(
                    "Send the ClientSessionId header that the changes were made with.");
        }
        SessionHistory history = new SessionHistory(caller.userId(), caller.clientSessionId(), scopes.names());
        Supplier<Uni<StepReport>> work = () -> attempt(new Request(caller, direction, history), 0)
                .onFailure()
                .call(() -> unfinished.takeBackIn(caller, history));
        // As a future it runs to its end, so a client that hangs up leaves no step half taken.
        return permissions
                .require(caller, Operation.MANAGE_OWN_ACCOUNT, Scope.ROOT)
                .chain(() -> Async.uni(() -> Async.future(work)));
    }

    private Uni<StepReport> attempt(Request request, int racesLost) {
        if (racesLost == MOST_RACES) {
            return Async.failure(ErrorCode.ERROR_UNDO_REDO_LOCK_CONFLICT.because(
                    "Too many steps are under way in this session. Try again."));
        }
        return feed.drain()
                .chain(() -> database.snapshot(() -> pick(request)))
                .chain(step ->
                        step.isEmpty() ? Async.item(StepReport.NOTHING) : advance(request, step.get(), racesLost));
    }

    private Uni<StepReport> advance(Request request, OpenStep step, int racesLost) {
        boolean wanted = request.asksFor(step);
        return executor.advance(request.caller(), wanted ? step : step.abandoned())
                .chain(entry -> wanted && entry.filter(StepEntry::ended).isPresent()
                        ? Async.item(StepReport.of(step.actions(), entry.get().error()))
                        : attempt(request, entry.isEmpty() ? racesLost + 1 : racesLost));
    }

    /** An unfinished step comes first, whatever its scopes: the history is not in order until it has gone. */
    private Uni<Optional<OpenStep>> pick(Request request) {
        return unfinished
                .in(request.history())
                .chain(begun -> begun.isPresent() ? Async.item(begun) : pickNew(request));
    }

    private static Uni<Optional<OpenStep>> pickNew(Request request) {
        return request.history()
                .next(request.direction())
                .map(actions -> actions.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new OpenStep(
                                StepProgress.atStart(request.caller().actor(), request.direction(), actions),
                                actions)));
    }
}
