package dev.rowhouse.gateway.realtime.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.platform.Async;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.core.net.impl.ConnectionBase;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What waits to be written to one socket. A client that falls too far behind is disconnected. Any thread may call this;
 * the work is done on the socket's own event loop, in the order of the calls.
 */
public final class SendQueue {
    private static final long MOST_WAITING_CHARS = 8 << 20;

    /** Once all queues together hold this much, only {@link #MOST_WAITING_WHEN_TIGHT} may wait for each socket. */
    private static final long TIGHT_FROM_CHARS = 32 << 20;

    private static final long MOST_WAITING_WHEN_TIGHT = 16 << 10;
    private static final int WRITE_BUFFER_BYTES = 16 << 10;
    private static final long CLOSING_MILLIS = 5_000;
    private static final AtomicLong ALL_WAITING = new AtomicLong();

    private final ServerWebSocket socket;
    private final HttpConnection connection;
    private final Context context = Async.context();
    private final Deque<OutgoingMessage> queue = new ArrayDeque<>();
    private long waiting;
    private int writtenOfFirst;
    private boolean ended;

    /** Call this on the socket's event loop. */
    public SendQueue(ServerWebSocket socket, HttpConnection connection) {
        this.socket = socket;
        this.connection = connection;
        socket.setWriteQueueMaxSize(WRITE_BUFFER_BYTES).drainHandler(nothing -> write());
    }

    public void send(JsonNode json) {
        send(new OutgoingMessage(json, 1));
    }

    public void send(OutgoingMessage message) {
        context.runOnContext(nothing -> enqueue(message));
    }

    /** Proxies close a connection that stays silent, and only a write finds out that a peer has vanished. */
    public void ping() {
        context.runOnContext(nothing -> {
            if (!ended && queue.isEmpty()) {
                socket.writePing(Buffer.buffer());
            }
        });
    }

    public void end(CloseReason reason) {
        context.runOnContext(nothing -> close(reason));
    }

    /** Lets go of all that waits. Call this on the socket's event loop. */
    public void abandon() {
        ended = true;
        while (!queue.isEmpty()) {
            dequeue();
        }
    }

    private void enqueue(OutgoingMessage message) {
        if (ended) {
            return;
        }
        if (waiting > (ALL_WAITING.get() < TIGHT_FROM_CHARS ? MOST_WAITING_CHARS : MOST_WAITING_WHEN_TIGHT)) {
            close(CloseReason.TOO_SLOW);
            return;
        }
        queue.add(message);
        waiting += message.length();
        ALL_WAITING.addAndGet(message.enterQueue());
        write();
    }

    private void write() {
        while (!queue.isEmpty() && !socket.isClosed() && !socket.writeQueueFull()) {
            OutgoingMessage first = queue.element();
            int start = writtenOfFirst;
            int end = first.endOfFrame(start);
            // Settled before the write, which may call the drain handler before it returns.
            writtenOfFirst = end;
            if (end == first.length()) {
                dequeue();
            }
            socket.writeFrame(first.frame(start, end));
        }
    }

    private void dequeue() {
        OutgoingMessage first = queue.remove();
        writtenOfFirst = 0;
        waiting -= first.length();
        ALL_WAITING.addAndGet(-first.leaveQueue());
    }

    private void close(CloseReason reason) {
        if (ended) {
            return;
        }
        abandon();
        socket.close(reason.code, reason.reason);
        context.owner().setTimer(CLOSING_MILLIS, timer -> hangUp());
    }

    /** Vert.x waits for the close frame to be written, which never happens if the client has stopped reading. */
    @SuppressWarnings("FutureReturnValueIgnored") // The socket's close handler learns the outcome.
    private void hangUp() {
        ((ConnectionBase) connection).channelHandlerContext().close();
    }
}
