package dev.rowhouse.platform.action;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.rowhouse.platform.Async;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The undo or redo that the present request is carrying out. Every event that is appended meanwhile says so.
 *
 * @param type the action type's name
 */
public record Replay(
        Step.Direction direction, String type, @JsonIgnore long actionId) {

    private static final String KEY = "rowhouse.replay";

    public static Optional<Replay> current() {
        return Optional.ofNullable(Vertx.currentContext())
                .filter(VertxContext::isDuplicatedContext)
                .map(context -> context.<Replay>getLocal(KEY));
    }

    Uni<Object> during(Supplier<Uni<?>> work) {
        return Async.done()
                .invoke(() -> ContextLocals.put(KEY, this))
                .<Object>chain(work)
                .eventually(() -> {
                    ContextLocals.remove(KEY);
                });
    }
}
