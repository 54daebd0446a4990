package dev.rowhouse.platform.action;

import static dev.rowhouse.platform.action.RevisionEvent.Type.ACTION_REVISED;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Cause;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where actions-service asks the owner of some actions to undo, redo or release them. */
@Singleton
@Path("/internal/steps")
public final class StepResource {

    private final Map<String, ActionType<?>> types;
    private final Steps steps;
    private final Database database;
    private final EventLog events;

    StepResource(
            @All List<ActionType<?>> types,
            @All List<ActionTypeSource> sources,
            Steps steps,
            Database database,
            EventLog events) {
        this.types = Stream.concat(types.stream(), sources.stream().flatMap(source -> source.actionTypes().stream()))
                .collect(toMap(ActionType::name, type -> type));
        this.steps = steps;
        this.database = database;
        this.events = events;
    }

    public record Release(long actionId) {}

    private record Logged(
            String type, String params, @Nullable String clientSessionId) {}

    @POST
    public Uni<StepOutcome> take(Step step) {
        Caller caller = Caller.current();
        return steps.take(
                caller, step, () -> Async.forEach(step.actionIds(), id -> replay(caller, step.direction(), id)));
    }

    @POST
    @Path("release")
    public Uni<Void> release(Release request) {
        return database.transaction(() -> steps.claimForGood(request.actionId())
                .chain(() -> find(request.actionId()))
                .call(found -> found.isPresent() && types.get(found.get().type()) instanceof HoldingActionType<?> type
                        ? release(type, found.get().params())
                        : Async.done())
                .replaceWithVoid());
    }

    /** It runs in the action's tab, so that what it does is not taken for someone else's work. */
    private Uni<Void> replay(Caller caller, Step.Direction direction, long id) {
        return find(id).map(found -> found.orElseThrow(Steps.Overtaken::new))
                .chain(action -> new Cause(Cause.Kind.valueOf(direction.name()), id, action.type())
                        .during(() -> replay(
                                new Caller(caller.actor(), action.clientSessionId(), null),
                                direction,
                                requireNonNull(types.get(action.type())),
                                action.params())))
                .call(result ->
                        result instanceof ActionType.Revised revised ? revise(caller, id, revised) : Async.done())
                // A group's actions share a transaction. Each must find the entities as a request of its own would.
                .chain(database::flushAndClear);
    }

    /** Params can be large, so they are read here, an action at a time, and not sent along. */
    private Uni<Optional<Logged>> find(long id) {
        return database.find(
                Sql.of(
                        "select type, params::text, client_session_id from actions.action_params where id = ? and params is not null",
                        id),
                row -> new Logged(row.getString(0), row.getString(1), row.getString(2)));
    }

    private Uni<Void> revise(Caller caller, long id, ActionType.Revised revised) {
        return events.append(
                caller, Event.of(ACTION_REVISED, null, new RevisionEvent(id)).as(null, revised.params()));
    }

    private static <P> Uni<?> replay(Caller caller, Step.Direction direction, ActionType<P> type, String json) {
        P params = Json.read(json, type.paramsType());
        return direction == Step.Direction.UNDO ? type.undo(caller, params) : type.redo(caller, params);
    }

    private static <P> Uni<?> release(HoldingActionType<P> type, String json) {
        return type.release(Json.read(json, type.paramsType()));
    }
}
