package dev.rowhouse.rows.load;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Tells {@link TableLimiter} whose queue a request joins. All visitors share one. */
final class CallerQueueFilter {
    @ServerRequestFilter
    void identify(HttpServerRequest request) {
        TableLimiter.identifyCaller(request.getHeader(HttpHeaders.AUTHORIZATION));
    }
}
