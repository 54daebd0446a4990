package dev.rowhouse.platform.caller;

import io.smallrye.common.vertx.ContextLocals;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a request, and where in their undo history it belongs.
 *
 * @param webSocketId the socket that need not be told of what the request changes
 */
public record Caller(
        Actor actor,
        @Nullable String clientSessionId,
        @Nullable UUID actionGroupId,
        @Nullable UUID webSocketId) {
    private static final String KEY = "rowhouse.caller";

    public Caller(Actor actor, @Nullable String clientSessionId, @Nullable UUID actionGroupId) {
        this(actor, clientSessionId, actionGroupId, null);
    }

    /** A caller outside any undo history. */
    public static Caller of(Actor actor) {
        return new Caller(actor, null, null);
    }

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
        return actionGroupId == null ? new Caller(actor, clientSessionId, UUID.randomUUID(), webSocketId) : this;
    }

    void bind() {
        ContextLocals.put(KEY, this);
    }
}
