package dev.rowhouse.platform;

import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;

/**
 * Whether a request may have changed something so far, which its 503 tells the client. When in doubt, it may have.
 */
public final class RequestEffects {
    private static final String KEY = "rowhouse.effects";

    private volatile boolean possible;

    private RequestEffects() {}

    /** Those of the present request. Outside one, nobody will ask. */
    public static RequestEffects current() {
        Context context = Vertx.currentContext();
        if (context == null || !VertxContext.isDuplicatedContext(context)) {
            RequestEffects unknown = new RequestEffects();
            unknown.note();
            return unknown;
        }
        RequestEffects effects = context.getLocal(KEY);
        if (effects == null) {
            effects = new RequestEffects();
            effects.extendTo(context);
        }
        return effects;
    }

    /** Whether a request with this method may change anything at all. */
    public static boolean arePossibleFor(String method) {
        return !method.equals("GET") && !method.equals("HEAD");
    }

    public void note() {
        possible = true;
    }

    public boolean arePossible() {
        return possible;
    }

    /** What is done in that context counts as this request's doing. */
    void extendTo(Context context) {
        context.putLocal(KEY, this);
    }
}
