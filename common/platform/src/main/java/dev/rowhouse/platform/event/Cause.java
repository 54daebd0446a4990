package dev.rowhouse.platform.event;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.rowhouse.platform.Async;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What set off the present work, if that was no direct request. Every event that is appended meanwhile records it.
 *
 * @param id the event of the action that is being undone or redone
 * @param actionType the name of that action's type
 */
public record Cause(Kind type, long id, @JsonIgnore String actionType) {
    private static final String KEY = "rowhouse.cause";

    public enum Kind {
        UNDO,
        REDO
    }

    public static Optional<Cause> current() {
        return Optional.ofNullable(Vertx.currentContext())
                .filter(VertxContext::isDuplicatedContext)
                .map(context -> context.<Cause>getLocal(KEY));
    }

    public Uni<Object> during(Supplier<Uni<?>> work) {
        return Async.done()
                .invoke(() -> ContextLocals.put(KEY, this))
                .<Object>chain(work)
                .eventually(() -> {
                    ContextLocals.remove(KEY);
                });
    }
}
