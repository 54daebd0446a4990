package dev.rowhouse.actions.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.MultiMap;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What came of one attempt at a call. The request and the response are text, cut to {@link #KEPT} characters.
 *
 * @param status null if nothing answered
 */
record CallResult(
        @Nullable String request,
        @Nullable String response,
        @Nullable Integer status,
        @Nullable String error) {
    static final int KEPT = 16_384;

    /** Any other redirect comes from a receiver that has taken the call, and only points to its result. */
    static final Set<Integer> ASKING_TO_REPEAT = Set.of(307, 308);

    static CallResult notAttempted(String why) {
        return new CallResult(null, null, null, why);
    }

    boolean succeeded() {
        return status != null
                && status >= Response.Status.OK.getStatusCode()
                && status < Response.Status.BAD_REQUEST.getStatusCode()
                && !ASKING_TO_REPEAT.contains(status);
    }

    /** A request or a response much as it went over the wire, in characters that Postgres can store. */
    static String transcript(String firstLine, MultiMap headers, String body) {
        StringBuilder text = new StringBuilder(firstLine).append("\r\n");
        headers.forEach(
                (name, value) -> text.append(name).append(": ").append(value).append("\r\n"));
        text.append("\r\n").append(body, 0, Math.min(body.length(), KEPT));
        String cut = text.length() > KEPT ? text.substring(0, KEPT) + "..." : text.toString();
        return new String(cut.replace('\0', '\uFFFD').getBytes(UTF_8), UTF_8);
    }
}
