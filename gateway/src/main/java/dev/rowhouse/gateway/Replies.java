package dev.rowhouse.gateway;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.load.Sockets;
import dev.rowhouse.platform.web.Errors;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;

/** The replies that the gateway gives itself. */
final class Replies {
    /** How much more of a refused body is read, so that a client which is still sending gets to see the refusal. */
    private static final long DRAINED_BYTES = 8L * Limits.REQUEST_BYTES;

    private Replies() {}

    static void failure(RoutingContext context) {
        Throwable failure = context.failure();
        error(
                context,
                failure == null || failure instanceof IllegalArgumentException
                        ? Errors.malformedRequest()
                        : Errors.explain(failure));
    }

    /** For a request that has reached no service. */
    static void error(RoutingContext context, RowhouseException error) {
        error(context, error, false);
    }

    static void error(RoutingContext context, RowhouseException error, boolean mayHaveTakenEffect) {
        HttpServerResponse response = context.response();
        if (response.ended() || response.closed()) {
            return;
        }
        if (response.headWritten()) {
            Sockets.abort(context.request());
            return;
        }
        discardBody(context.request());
        adviseRetry(response.setStatusCode(error.code().status()));
        response.headers().remove(HttpHeaders.CONTENT_LENGTH);
        response.putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                .end(Json.write(error.body().withOutcome(mayHaveTakenEffect)));
    }

    /** For any 503, the services' too. */
    static void adviseRetry(HttpServerResponse response) {
        if (response.getStatusCode() == ErrorCode.ERROR_SERVICE_UNAVAILABLE.status()) {
            response.putHeader(HttpHeaders.RETRY_AFTER, "2");
        }
    }

    static void discardBody(HttpServerRequest request) {
        long last = request.bytesRead() + DRAINED_BYTES;
        if (!request.isEnded()) {
            request.endHandler(null)
                    .handler(chunk -> {
                        if (request.bytesRead() > last) {
                            request.connection().close();
                        }
                    })
                    .resume();
        }
    }
}
