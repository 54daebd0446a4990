package dev.rowhouse.platform.caller;

import io.smallrye.common.vertx.ContextLocals;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who makes a request, and where in their undo history it belongs. */
public record Caller(
        Actor actor,
        @Nullable String clientSessionId,
        @Nullable UUID actionGroupId) {
    private static final String KEY = "rowhouse.caller";

    /** The caller of the present request. */
    public static Caller current() {
        return ContextLocals.<Caller>get(KEY)
                .orElseThrow(() -> new IllegalStateException("An open route has no caller."));
    }

    public long userId() {
        return actor.userId();
    }

    /** The same caller, whose next actions are one step of undo, if they are not part of one already. */
    public Caller inActionGroup() {
        return actionGroupId == null ? new Caller(actor, clientSessionId, UUID.randomUUID()) : this;
    }

    void bind() {
        ContextLocals.put(KEY, this);
    }
}
