package dev.rowhouse.platform.load;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Priorities;
import java.time.Duration;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Lets a request's body be read only when the heap has room for all that becomes of it. The room is held until the
 * reply has been sent. Small bodies have a budget of their own, so they never wait behind large ones.
 */
@ApplicationScoped // Made at first use: filters are registered before Vert.x exists.
public class BodyBudget {
    public static final int SMALL_BYTES = 64 << 10;

    private static final int UNCOUNTED_BYTES = 2 << 10;
    private static final int AFTER_AUTHENTICATION = Priorities.USER + 100;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** A text is held as a string, as a statement's parameter, as a returned row and in the reply, some twice. */
    private static final int COPIES = 6;

    /** A byte of dense JSON, such as {@code [{},{}]}, takes this many in a tree, until the tokens reach their limit. */
    private static final int TREE_FACTOR = 26;

    private static final long LARGEST_TREE = 64L * Limits.JSON_TOKENS;
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long LARGE_BUDGET = HEAP / 3;

    /** The largest legal body must get in, whatever the heap. It leaves room beside it for middling ones. */
    private static final long HIGHEST_COST = LARGE_BUDGET * 3 / 4;

    private final AsyncSemaphore small = new AsyncSemaphore(HEAP / 8);
    private final AsyncSemaphore large = new AsyncSemaphore(LARGE_BUDGET);
    private final Timeouts timeouts;

    BodyBudget(Timeouts timeouts) {
        this.timeouts = timeouts;
    }

    @ServerRequestFilter(priority = AFTER_AUTHENTICATION)
    Uni<Void> admit(RoutingContext context) {
        long length = lengthOf(context.request());
        if (length <= UNCOUNTED_BYTES) {
            return Async.done();
        }
        AsyncSemaphore budget = length <= SMALL_BYTES ? small : large;
        long cost = Math.min(HIGHEST_COST, COPIES * length + Math.min(TREE_FACTOR * length, LARGEST_TREE));
        return Async.uni(() -> {
                    var taken = budget.take(cost, PATIENCE);
                    Sockets.afterReply(context, () -> taken.onSuccess(held -> budget.giveBack(held ? cost : 0)));
                    return taken;
                })
                .invoke(admitted -> {
                    if (!admitted) {
                        throw ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                                "Too many large requests are being handled at once. Try again shortly.");
                    }
                    limitReading(context);
                })
                .replaceWithVoid();
    }

    /** The gateway sends a body only once it has all of it, so only another caller can be this slow. */
    private void limitReading(RoutingContext context) {
        long timer = context.vertx().setTimer(timeouts.client().toMillis(), id -> {
            if (!context.request().isEnded() && !context.response().ended()) {
                Sockets.abort(context.request());
            }
        });
        context.addEndHandler(ended -> context.vertx().cancelTimer(timer));
    }

    /** A body that does not state its length counts as the largest, unless it is an upload, which goes to disk. */
    private static long lengthOf(HttpServerRequest request) {
        String stated = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (stated != null) {
            return Long.parseLong(stated);
        }
        String type = String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE));
        boolean streamed = request.headers().contains(HttpHeaders.TRANSFER_ENCODING)
                || (request.version() == HttpVersion.HTTP_2 && request.headers().contains(HttpHeaders.CONTENT_TYPE));
        return streamed && !type.regionMatches(true, 0, "multipart/", 0, 10) ? Limits.REQUEST_BYTES : 0;
    }
}
