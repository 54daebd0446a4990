package dev.rowhouse.actions.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.outbound.AddressGuard;
import dev.rowhouse.platform.outbound.WebAddress;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.net.InetAddress;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Makes one HTTP call to a user's URL. It connects only to an address that the guard has checked, also after a redirect. */
@Singleton
final class Sender {
    /** For the whole of a call: looking up the name, connecting, sending, the answer and any redirects. */
    static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    static final int REDIRECTS = 5;

    /** Shorter than servers keep an idle connection, so that one is seldom reused just as it closes. */
    private static final int KEEP_ALIVE_SECONDS = 2;

    private final HttpClient http;
    private final AddressGuard guard;

    Sender(Vertx vertx, AddressGuard guard) {
        // Webhooks with one host must not queue for its connections behind a slow one.
        this.http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAliveTimeout(KEEP_ALIVE_SECONDS),
                new PoolOptions().setHttp1MaxSize(2 * Dispatcher.AT_ONCE));
        this.guard = guard;
    }

    /** One call. If its outcome fails, also by running out of time, its connection is closed. */
    private record Call(Message message, Buffer body, String transcript, Future<CallResult> outcome) {}

    private record Answer(
            CallResult exchange,
            boolean asksToRepeat,
            @Nullable String location) {}

    /** Never fails: what went wrong is in the exchange. */
    Uni<CallResult> send(Destination destination, Message message) {
        Buffer body = Buffer.buffer(message.body());
        String request = transcript(destination, message, body);
        Promise<CallResult> outcome = Promise.promise();
        return Async.uni(() -> {
                    attempt(destination, new Call(message, body, request, outcome.future()), REDIRECTS)
                            .onSuccess(outcome::tryComplete)
                            .onFailure(outcome::tryFail);
                    return outcome.future()
                            .timeout(TIME_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                            .onFailure(outcome::tryFail);
                })
                .onFailure()
                .recoverWithItem(failure -> new CallResult(request, null, null, explain(failure)));
    }

    private static String transcript(Destination destination, Message message, Buffer body) {
        MultiMap headers = headers(destination, message, body);
        if (Destination.parse(destination.url()).url().getUserInfo() != null) {
            headers.set("Authorization", "***");
        }
        String firstLine = destination.method() + " " + destination.urlWithoutPassword();
        return CallResult.transcript(firstLine, headers, message.body());
    }

    private Future<CallResult> attempt(Destination destination, Call call, int redirectsLeft) {
        WebAddress url = Destination.parse(destination.url());
        MultiMap headers = headers(destination, call.message(), call.body());
        return Async.future(() -> guard.resolve(url.url().getHost()))
                .compose(address ->
                        http.request(options(destination, url, address).setHeaders(headers)))
                .compose(opened -> transmit(opened, call))
                .compose(answer -> answer.asksToRepeat()
                        ? follow(destination, answer, call, redirectsLeft)
                        : Future.succeededFuture(answer.exchange()));
    }

    private Future<CallResult> follow(Destination from, Answer answer, Call call, int redirectsLeft) {
        if (answer.location() == null) {
            return notFollowed(answer, "It names no address.");
        }
        if (redirectsLeft == 0) {
            return notFollowed(answer, "A call follows " + REDIRECTS + " at most.");
        }
        try {
            return attempt(from.redirectedTo(answer.location()), call, redirectsLeft - 1);
        } catch (InvalidValueException problem) {
            return notFollowed(answer, problem.sentence());
        }
    }

    private static Future<CallResult> notFollowed(Answer answer, String why) {
        return Future.succeededFuture(answer.exchange().failing("The redirect was not followed. " + why));
    }

    private static Future<Answer> transmit(HttpClientRequest opened, Call call) {
        opened.exceptionHandler(reported -> {});
        call.outcome().onFailure(failure -> opened.reset());
        return call.outcome().failed()
                ? Future.failedFuture(call.outcome().cause())
                : opened.send(call.body())
                        .compose(response -> beginningOf(response).map(text -> answer(call, response, text)));
    }

    private static Answer answer(Call call, HttpClientResponse response, String body) {
        int status = response.statusCode();
        String transcript =
                CallResult.transcript("HTTP " + status + " " + response.statusMessage(), response.headers(), body);
        return new Answer(
                new CallResult(call.transcript(), transcript, status, null),
                CallResult.asksToRepeat(status),
                response.getHeader("Location"));
    }

    /** Reads no more of the body than is kept. The status has arrived, so a body that breaks off is no failure. */
    private static Future<String> beginningOf(HttpClientResponse response) {
        Buffer read = Buffer.buffer();
        Promise<String> text = Promise.promise();
        response.handler(chunk -> {
            if (read.length() <= CallResult.KEPT && read.appendBuffer(chunk).length() > CallResult.KEPT) {
                text.tryComplete(read.toString());
                response.request().reset();
            }
        });
        response.exceptionHandler(broken -> text.tryComplete(read.toString()));
        response.endHandler(end -> text.tryComplete(read.toString()));
        return text.future();
    }

    private static RequestOptions options(Destination destination, WebAddress url, InetAddress address) {
        return url.requestTo(address)
                .setMethod(HttpMethod.valueOf(destination.method()))
                .setConnectTimeout(TIME_LIMIT.toMillis());
    }

    private static MultiMap headers(Destination destination, Message message, Buffer body) {
        MultiMap headers = Destination.parse(destination.url()).headers();
        destination.headers().forEach(headers::set);
        if (destination.secret() != null) {
            headers.set("X-Rowhouse-Signature", "sha256=" + sign(destination.secret(), body));
        }
        return headers.set("Content-Type", MediaType.APPLICATION_JSON)
                .set("X-Baserow-Event", message.event().apiName())
                .set("X-Baserow-Delivery", message.eventId().toString());
    }

    private static String sign(String secret, Buffer body) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
            return HexFormat.of().formatHex(mac.doFinal(body.getBytes()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String explain(Throwable failure) {
        return failure instanceof TimeoutException
                ? "The receiver did not answer within " + TIME_LIMIT.toSeconds() + " seconds."
                : requireNonNullElse(failure.getMessage(), failure.toString()).replace('\0', ' ');
    }
}
