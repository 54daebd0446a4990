package dev.rowhouse.rows.load;

import dev.rowhouse.platform.load.Sockets;
import io.vertx.ext.web.RoutingContext;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Ties a request's {@link ReplyMemory} to its life, which ends when the reply has been sent or the client hangs up. */
final class ReplyMemoryFilter {
    @ServerRequestFilter
    void begin(RoutingContext request) {
        ReplyMemory memory = ReplyMemory.begin();
        Sockets.afterReply(request, memory::end);
    }
}
