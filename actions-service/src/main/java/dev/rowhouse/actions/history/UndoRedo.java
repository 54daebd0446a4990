package dev.rowhouse.actions.history;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Step;
import dev.rowhouse.platform.action.StepOutcome;
import dev.rowhouse.platform.action.Steps;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Picks the next step and has the owner take it. The owner's event, not its reply, updates the history, so nothing
 * here needs a lock or can be left half done.
 */
@Singleton
final class UndoRedo {
    private static final int MOST_RACES = 200;

    private final Database database;
    private final EventFeed feed;
    private final Permissions permissions;
    private final ServiceClient services;
    private final Steps steps;

    UndoRedo(Database database, EventFeed feed, Permissions permissions, ServiceClient services, Steps steps) {
        this.database = database;
        this.feed = feed;
        this.permissions = permissions;
        this.services = services;
        this.steps = steps;
    }

    Uni<StepReport> step(Caller caller, Step.Direction direction, Scopes scopes) {
        if (caller.clientSessionId() == null) {
            throw ErrorCode.ERROR_CLIENT_SESSION_ID_HEADER_NOT_SET.because(
                    "Send the ClientSessionId header that the changes were made with.");
        }
        History history = new History(caller.userId(), caller.clientSessionId(), scopes.names());
        return permissions
                .require(caller, Operation.MANAGE_OWN_ACCOUNT, Scope.ROOT)
                .chain(() -> attempt(caller, direction, history, 0));
    }

    private Uni<StepReport> attempt(Caller caller, Step.Direction direction, History history, int racesLost) {
        if (racesLost == MOST_RACES) {
            throw ErrorCode.ERROR_UNDO_REDO_LOCK_CONFLICT.because(
                    "Too many steps are under way in this session. Try again.");
        }
        return feed.drain()
                .chain(() -> database.snapshot(() -> history.next(direction)))
                .chain(actions -> actions.isEmpty()
                        ? Async.item(StepReport.NOTHING)
                        : take(caller, direction, actions)
                                .chain(outcome -> outcome.taken()
                                        ? Async.item(StepReport.of(actions, outcome.error()))
                                        : attempt(caller, direction, history, racesLost + 1)));
    }

    private Uni<StepOutcome> take(Caller caller, Step.Direction direction, List<LoggedAction> actions) {
        Step step = new Step(
                direction,
                actions.stream()
                        .map(action -> new Step.Turn(action.id, action.turn + 1))
                        .toList());
        LoggedAction first = actions.get(0);
        if (direction == Step.Direction.REDO && first.error != null) {
            return steps.skip(caller, step, "Undoing this was skipped, so there is nothing to redo.");
        }
        return services.post(caller, first.owner, "/internal/steps", step, StepOutcome.class);
    }
}
