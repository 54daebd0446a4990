package dev.rowhouse.actions.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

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

/** Makes one HTTP call to a user's URL. It connects only to an address that the guard has checked, and follows no redirect. */
@Singleton
final class Sender {
    /** For the whole of a call: looking up the name, connecting, sending and the answer. */
    static final Duration TIME_LIMIT = Duration.ofSeconds(10);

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

    /** Never fails: what went wrong is in the exchange. */
    Uni<Exchange> send(Destination destination, Message message) {
        WebAddress url = Destination.parse(destination.url());
        Buffer body = Buffer.buffer(message.body());
        MultiMap headers = headers(destination, url, message, body);
        String request = Exchange.transcript(destination.method() + " " + destination.url(), headers, message.body());
        Promise<Exchange> outcome = Promise.promise();
        return Async.uni(() -> {
                    Async.future(() -> guard.resolve(url.url().getHost()))
                            .compose(address -> http.request(
                                    options(destination, url, address).setHeaders(headers)))
                            .compose(opened -> transmit(opened, body, outcome.future(), request))
                            .onSuccess(outcome::tryComplete)
                            .onFailure(outcome::tryFail);
                    return outcome.future()
                            .timeout(TIME_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                            .onFailure(outcome::tryFail);
                })
                .onFailure()
                .recoverWithItem(failure -> new Exchange(request, null, null, explain(failure)));
    }

    /** Whenever the call fails, also by running out of time, its connection is closed. */
    private static Future<Exchange> transmit(
            HttpClientRequest opened, Buffer body, Future<Exchange> outcome, String request) {
        opened.exceptionHandler(reported -> {});
        outcome.onFailure(failure -> opened.reset());
        return outcome.failed()
                ? outcome
                : opened.send(body)
                        .compose(response -> beginningOf(response)
                                .map(text -> new Exchange(
                                        request,
                                        Exchange.transcript(
                                                "HTTP " + response.statusCode() + " " + response.statusMessage(),
                                                response.headers(),
                                                text),
                                        response.statusCode(),
                                        null)));
    }

    /** Reads no more of the body than is kept. The status has arrived, so a body that breaks off is no failure. */
    private static Future<String> beginningOf(HttpClientResponse response) {
        Buffer read = Buffer.buffer();
        Promise<String> text = Promise.promise();
        response.handler(chunk -> {
            if (read.length() <= Exchange.KEPT && read.appendBuffer(chunk).length() > Exchange.KEPT) {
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

    private static MultiMap headers(Destination destination, WebAddress url, Message message, Buffer body) {
        MultiMap headers = url.headers();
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
