package dev.rowhouse.gateway.realtime.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.WebSocketFrame;
import java.util.concurrent.atomic.AtomicInteger;

/** One message, written once and shared by the queues of all its recipients. */
public final class OutgoingMessage {
    /** Each socket gets its own copy of the frame that it is being sent. Those of one message take this much at most. */
    private static final int ALL_COPIES_CHARS = 16 << 20;

    private static final int LEAST_FRAME_CHARS = 16 << 10;

    private final String text;
    private final int frameChars;
    private final AtomicInteger queues = new AtomicInteger();

    public OutgoingMessage(JsonNode json, int recipients) {
        this.text = Json.write(json);
        this.frameChars = Math.max(LEAST_FRAME_CHARS, ALL_COPIES_CHARS / Math.max(1, recipients));
    }

    int length() {
        return text.length();
    }

    /** Where the frame that begins here ends. That is the message's end, unless it is long and goes to many. */
    int endOfFrame(int start) {
        int end = Math.min(text.length(), start + frameChars);
        return Character.isHighSurrogate(text.charAt(end - 1)) ? end + 1 : end;
    }

    WebSocketFrame frame(int start, int end) {
        String part = text.substring(start, end);
        boolean last = end == text.length();
        return start == 0
                ? WebSocketFrame.textFrame(part, last)
                : WebSocketFrame.continuationFrame(Buffer.buffer(part), last);
    }

    /** Gives how much more memory the queues hold now: the message counts once, however many have it. */
    int enterQueue() {
        return queues.getAndIncrement() == 0 ? length() : 0;
    }

    int leaveQueue() {
        return queues.decrementAndGet() == 0 ? length() : 0;
    }
}
