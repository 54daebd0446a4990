package dev.rowhouse.platform.outbound;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one way to call a user's URL. Every connection, after a redirect too, goes to an address that the guard has checked. */
@Singleton
public final class GuardedHttpClient {
    public static final int REDIRECTS = 5;

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final int SILENCE_SECONDS = 30;
    private static final int CHUNK_BYTES = 1 << 16;

    /** Shorter than servers keep an idle connection, so that one is seldom reused just as it closes. */
    private static final int KEEP_ALIVE_SECONDS = 2;

    /** More than the webhooks that are served at a time, so that no call queues behind slow ones to its host. */
    private static final int CONNECTIONS_PER_HOST = 400;

    private final HttpClient http;
    private final AddressGuard guard;

    public GuardedHttpClient(Vertx vertx, AddressGuard guard) {
        this.http = vertx.createHttpClient(
                new HttpClientOptions()
                        .setKeepAliveTimeout(KEEP_ALIVE_SECONDS)
                        .setIdleTimeout(SILENCE_SECONDS)
                        .setMaxChunkSize(CHUNK_BYTES)
                        .setMaxHeaderSize(1 << 16),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_HOST));
        this.guard = guard;
    }

    /**
     * @param timeLimit for the whole of a call: looking up the name, connecting, any redirects, and reading the answer
     * @param redirects the statuses that are followed
     */
    public record Rules(Duration timeLimit, Set<Integer> redirects, boolean mayLeaveHttps) {}

    /**
     * The last response of a call, with its body unread.
     *
     * @param notFollowed a sentence, if it is a redirect that could not be followed
     */
    public record Answer(
            WebAddress address,
            HttpClientResponse response,
            @Nullable String notFollowed) {}

    /** If the outcome fails, also by running out of time, the call's connection is closed. */
    private record Call<T>(Rules rules, Function<Answer, Future<T>> reader, Future<T> outcome) {}

    /** @param reader reads the body to its end, or resets the request once it has had enough, or fails */
    public <T> Uni<T> send(OutboundRequest request, Rules rules, Function<Answer, Future<T>> reader) {
        Promise<T> outcome = Promise.promise();
        return Async.uni(() -> {
                    attempt(request, new Call<>(rules, reader, outcome.future()), REDIRECTS)
                            .timeout(rules.timeLimit().toMillis(), TimeUnit.MILLISECONDS)
                            .onSuccess(outcome::tryComplete)
                            .onFailure(outcome::tryFail);
                    return outcome.future();
                })
                .onCancellation()
                .invoke(() -> outcome.tryFail(new CancellationException()));
    }

    private <T> Future<T> attempt(OutboundRequest request, Call<T> call, int redirectsLeft) {
        WebAddress address = request.address();
        return Async.future(() -> guard.resolve(address.url().getHost()))
                .compose(checked -> http.request(address.requestTo(checked)
                        .setMethod(HttpMethod.valueOf(request.method()))
                        .setHeaders(request.allHeaders())
                        .setConnectTimeout(CONNECT_TIMEOUT.toMillis())))
                .compose(opened -> transmit(opened, request.body(), call.outcome()))
                .compose(response -> receive(request, response, call, redirectsLeft));
    }

    private static Future<HttpClientResponse> transmit(
            HttpClientRequest opened, @Nullable Buffer body, Future<?> outcome) {
        opened.exceptionHandler(reported -> {});
        outcome.onFailure(failure -> opened.reset());
        if (outcome.failed()) {
            return Future.failedFuture(outcome.cause());
        }
        return body == null ? opened.send() : opened.send(body);
    }

    private <T> Future<T> receive(
            OutboundRequest request, HttpClientResponse response, Call<T> call, int redirectsLeft) {
        response.exceptionHandler(closedUnread -> {});
        if (!call.rules().redirects().contains(response.statusCode())) {
            return call.reader().apply(new Answer(request.address(), response, null));
        }
        try {
            OutboundRequest next = redirect(request, response, call.rules(), redirectsLeft);
            discard(response, call.outcome());
            return attempt(next, call, redirectsLeft - 1);
        } catch (InvalidValueException problem) {
            return call.reader().apply(new Answer(request.address(), response, problem.sentence()));
        }
    }

    /** A short body is let pass, so that the connection can be used again. */
    private static void discard(HttpClientResponse response, Future<?> outcome) {
        Future<Void> ended = response.end();
        AtomicLong bytes = new AtomicLong();
        response.handler(chunk -> {
            if (bytes.addAndGet(chunk.length()) > CHUNK_BYTES) {
                response.request().reset();
            }
        });
        outcome.onSuccess(answered -> {
            if (!ended.isComplete()) {
                response.request().reset();
            }
        });
    }

    private static OutboundRequest redirect(
            OutboundRequest from, HttpClientResponse response, Rules rules, int redirectsLeft) {
        String location = response.getHeader(HttpHeaders.LOCATION);
        if (location == null) {
            throw new InvalidValueException("It redirects without naming an address.");
        }
        if (redirectsLeft == 0) {
            throw new InvalidValueException("It redirects more than " + REDIRECTS + " times.");
        }
        return from.redirectedTo(location, rules.mayLeaveHttps());
    }
}
