package dev.rowhouse.actions.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.platform.outbound.GuardedHttpClient;
import dev.rowhouse.platform.outbound.OutboundRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Makes one signed call to a webhook's receiver, and writes down what was said. */
@Singleton
record WebhookClient(GuardedHttpClient http) {
    static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private static final GuardedHttpClient.Rules RULES =
            new GuardedHttpClient.Rules(TIME_LIMIT, CallResult.ASKING_TO_REPEAT, false);

    /** Never fails: what went wrong is in the result. */
    Uni<CallResult> send(WebhookTarget target, WebhookMessage message) {
        OutboundRequest request = request(target, message);
        MultiMap shown = request.allHeaders();
        if (request.address().url().getUserInfo() != null) {
            shown.set("Authorization", "***");
        }
        String sent = CallResult.transcript(target.method() + " " + target.urlWithoutPassword(), shown, message.body());
        return http.send(
                        request,
                        RULES,
                        answer -> beginningOf(answer.response()).map(body -> result(sent, answer, body)))
                .onFailure()
                .recoverWithItem(failure -> new CallResult(sent, null, null, explain(failure)));
    }

    private static OutboundRequest request(WebhookTarget target, WebhookMessage message) {
        Buffer body = Buffer.buffer(message.body());
        Map<String, String> headers = new LinkedHashMap<>();
        if (target.secret() != null) {
            headers.put("X-Rowhouse-Signature", "sha256=" + sign(target.secret(), body));
        }
        headers.put("Content-Type", MediaType.APPLICATION_JSON);
        headers.put("X-Baserow-Event", message.event().apiName());
        headers.put("X-Baserow-Delivery", message.eventId().toString());
        return new OutboundRequest(target.method(), WebhookTarget.parse(target.url()), target.headers(), headers, body);
    }

    private static CallResult result(String sent, GuardedHttpClient.Answer answer, String body) {
        HttpClientResponse response = answer.response();
        String firstLine = "HTTP " + response.statusCode() + " " + response.statusMessage();
        return new CallResult(
                sent,
                CallResult.transcript(firstLine, response.headers(), body),
                response.statusCode(),
                answer.notFollowed() == null ? null : "The redirect was not followed. " + answer.notFollowed());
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
