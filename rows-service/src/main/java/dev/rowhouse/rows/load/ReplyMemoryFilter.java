package dev.rowhouse.rows.load;

import io.vertx.ext.web.RoutingContext;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Ties a request's {@link ReplyMemory} to its life, which also ends when the client hangs up. */
final class ReplyMemoryFilter {
    @ServerRequestFilter
    void begin(RoutingContext request) {
        ReplyMemory memory = ReplyMemory.begin();
        request.addEndHandler(outcome -> memory.end());
    }
}
