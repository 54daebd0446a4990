package dev.rowhouse.platform.action;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;

/** Where actions-service asks the owner of some actions to undo or redo them. */
@Singleton
@Path("/internal/steps")
public final class StepResource {
    private final Map<String, ActionType<?>> types;
    private final Steps steps;
    private final Database database;

    StepResource(@All List<ActionType<?>> types, Steps steps, Database database) {
        this.types = types.stream().collect(toMap(ActionType::name, type -> type));
        this.steps = steps;
        this.database = database;
    }

    @POST
    public Uni<StepOutcome> take(Step step) {
        Caller caller = Caller.current();
        return steps.take(
                caller, step, () -> Async.inTurn(step.turns(), turn -> replay(caller, step.direction(), turn)));
    }

    /** Params can be large, so they are read here, an action at a time, and not sent along. */
    private Uni<?> replay(Caller caller, Step.Direction direction, Step.Turn turn) {
        return database.one(
                        Sql.of("select type, params::text from actions.action_params where id = ?", turn.actionId()),
                        row -> row)
                .call(row -> replay(caller, direction, requireNonNull(types.get(row.getString(0))), row.getString(1)))
                .onFailure()
                .transform(failure ->
                        SqlFailures.explain(failure).map(Throwable.class::cast).orElse(failure));
    }

    private static <P> Uni<?> replay(Caller caller, Step.Direction direction, ActionType<P> type, String json) {
        P params = Json.read(json, type.paramsType());
        return direction == Step.Direction.UNDO ? type.undo(caller, params) : type.redo(caller, params);
    }
}
