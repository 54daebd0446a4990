package dev.rowhouse.gateway;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.RequestEffects;
import dev.rowhouse.platform.load.BodyBudget;
import dev.rowhouse.platform.load.Deadline;
import dev.rowhouse.platform.load.Sockets;
import dev.rowhouse.platform.load.Timeouts;
import dev.rowhouse.platform.service.CallDeadline;
import dev.rowhouse.platform.service.Service;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.function.LongFunction;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One request on its way to a service, and the reply on its way back. Files are streamed. Every other body is taken
 * whole into a {@link Spool} before it is passed on. Each wait, for the client or for the service, has a deadline.
 */
final class ProxyExchange {
    private static final Logger LOG = Logger.getLogger(ProxyExchange.class);

    /** A little more than a schema change may take. */
    private static final Duration LONGEST_WORK = Duration.ofMinutes(11);

    /** A player stops reading a file while it has enough to show. */
    private static final int PATIENCE_FOR_FILES = 4;

    private final RoutingContext context;
    private final HttpServerRequest request;
    private final Route route;
    private final Timeouts timeouts;
    private final Spool body;
    private final Spool reply;
    private final Deadline clientStall;
    private final Promise<Void> outcome = Promise.promise();
    private @Nullable HttpClientRequest upstream;
    private @Nullable CallDeadline call;
    private boolean sent;
    private boolean answering;
    private boolean answered;

    /** @param file whether the request or its reply may be a file */
    record Route(Service service, BodyLimit limit, boolean file) {}

    ProxyExchange(RoutingContext context, Route route, Spools spools, Timeouts timeouts) {
        this.context = context;
        this.request = context.request();
        this.route = route;
        this.timeouts = timeouts;
        this.body = new Spool(spools, Async.context(), () -> outcome.tryFail(Spool.full()));
        this.reply = new Spool(spools, Async.context(), () -> outcome.tryFail(Spool.full()));
        this.clientStall = new Deadline(
                context.vertx(), timeouts.client().multipliedBy(route.file() ? PATIENCE_FOR_FILES : 1), this::giveUp);
    }

    /** @param connect gives the request to the service, for a body of that size */
    void run(LongFunction<Future<HttpClientRequest>> connect) {
        if (context.response().closed()) {
            return;
        }
        context.addEndHandler(ended -> {
            if (ended.failed()) {
                hangUp(ended.cause());
            }
        });
        outcome.future().onComplete(result -> finish(result.cause()));
        receiveBody()
                .compose(received -> connect.apply(body.size()))
                .compose(this::send)
                .compose(this::relay)
                .onComplete(outcome::tryComplete, outcome::tryFail);
    }

    private Future<Void> receiveBody() {
        if (route.limit().upload() || request.isEnded()) {
            return Future.succeededFuture();
        }
        body.waitForClient(true);
        clientStall.restart();
        return body.fill(request, this::received).andThen(filled -> {
            body.waitForClient(false);
            clientStall.cancel();
        });
    }

    private void received(long bytes) {
        if (route.limit().isExceededBy(bytes)) {
            throw route.limit().refusal();
        }
        clientStall.restart();
    }

    private Future<HttpClientResponse> send(HttpClientRequest to) {
        to.exceptionHandler(failure -> {}); // It is reported through the response.
        if (outcome.future().isComplete()) {
            to.reset();
            return to.response();
        }
        CallDeadline deadline = new CallDeadline(context.vertx(), to, timeouts.server(), LONGEST_WORK);
        upstream = to;
        call = deadline;
        if (route.limit().upload()) {
            new FileStreams(outcome, clientStall)
                    .upload(request, to, route.limit(), deadline::progress)
                    .onSuccess(ended -> sent = true);
        } else {
            if (body.size() > 0) {
                to.putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(body.size()));
            }
            body.drain(to, deadline::progress).onSuccess(drained -> sent = true).onComplete(drained -> body.close());
        }
        return to.response();
    }

    private Future<Void> relay(HttpClientResponse from) {
        CallDeadline deadline = requireNonNull(call);
        HttpServerResponse to = context.response();
        answering = true;
        if (route.file()) {
            deadline.end();
            return new FileStreams(outcome, clientStall)
                    .download(from, ReverseProxy.head(from, to), () -> answered = true);
        }
        return reply.fill(from, bytes -> deadline.progress()).compose(filled -> {
            answered = true;
            deadline.end();
            reply.waitForClient(true);
            clientStall.restart();
            ReverseProxy.head(from, to);
            if (reply.size() > 0) {
                to.putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(reply.size()));
            }
            return reply.drain(to, clientStall::restart);
        });
    }

    /**
     * The service learns that the client has gone, and can cancel its query. But it goes on with a write, and would no
     * longer count the memory of a large one. And a reply that is arriving is soon there.
     */
    private void hangUp(Throwable cause) {
        boolean runsOn = upstream != null && !route.file() && (answering || body.size() > BodyBudget.SMALL_BYTES);
        if (answered || !runsOn) {
            outcome.tryFail(cause);
        }
    }

    private void giveUp() {
        boolean first = outcome.tryFail(ErrorCode.ERROR_REQUEST_TIMEOUT.because(
                "The rest of the request did not arrive in time. Check the connection, and send it again."));
        if (first && request.version() != HttpVersion.HTTP_2) {
            request.connection().close();
        }
    }

    private void finish(@Nullable Throwable failure) {
        clientStall.cancel();
        body.close();
        reply.close();
        if (call != null) {
            call.end();
        }
        if (upstream != null && !sent) {
            // The service has refused the body without reading it, or will never get the rest.
            Sockets.abort(upstream.connection());
        } else if (upstream != null && !answered) {
            upstream.reset();
        }
        if (failure == null) {
            Replies.discardBody(request);
            return;
        }
        if (context.response().ended()) {
            Sockets.abort(request);
        }
        LOG.debugf("A request to %s failed: %s", route.service(), failure);
        Replies.error(
                context,
                failure instanceof RowhouseException error
                        ? error
                        : route.service().unavailable(),
                upstream != null
                        && RequestEffects.arePossibleFor(request.method().name()));
    }
}
