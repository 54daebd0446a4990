package dev.rowhouse.platform.telemetry;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Headers;
import io.smallrye.common.vertx.ContextLocals;
import io.vertx.core.MultiMap;
import io.vertx.core.http.RequestOptions;
import java.util.List;

/** The headers that tie a call to another service to the request that caused it. */
public final class Correlation {
    private static final String KEY = "rowhouse.request-headers";
    private static final List<String> NAMES = List.of(Headers.REQUEST_ID, "traceparent", "tracestate");

    private Correlation() {}

    /** Adds nothing in background work, which no request caused. */
    public static RequestOptions addTo(RequestOptions call) {
        MultiMap request = Async.context().getLocal(KEY);
        if (request != null) {
            NAMES.stream().filter(request::contains).forEach(name -> call.putHeader(name, request.get(name)));
        }
        return call;
    }

    static void bind(MultiMap requestHeaders) {
        ContextLocals.put(KEY, requestHeaders);
    }
}
