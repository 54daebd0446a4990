package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A real WebSocket client. Messages come in order, so a test shows that one was not sent by what comes next, and never
 * by waiting.
 */
final class Socket implements WebSocket.Listener, AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final long PATIENCE_SECONDS = Installation.PATIENCE.toSeconds();

    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final CompletableFuture<Integer> closed = new CompletableFuture<>();
    private final WebSocket connection;
    private volatile boolean reading = true;
    private String id;

    /** Connects, and reads nothing yet. Headers are names and values in turn. */
    Socket(String url, String token, String... headers) {
        WebSocket.Builder builder = HTTP.newWebSocketBuilder();
        for (int index = 0; index < headers.length; index += 2) {
            builder.header(headers[index], headers[index + 1]);
        }
        connection = builder.buildAsync(URI.create(url.replace("http", "ws") + "/ws/core/?jwt_token=" + token), this)
                .join();
    }

    Socket accepted() {
        JsonNode greeting = next("authentication");
        assertThat(greeting.get("success").asBoolean()).isTrue();
        id = greeting.get("web_socket_id").asText();
        return this;
    }

    String id() {
        return id;
    }

    Socket watch(Table table) {
        return add("page", "table", "table_id", table.id());
    }

    Socket add(Object... page) {
        send(page).next("page_add");
        return this;
    }

    Socket send(Object... keysAndValues) {
        return sendText(Json.write(object(keysAndValues)));
    }

    Socket sendText(String text) {
        connection.sendText(text, true).join();
        return this;
    }

    /** Asserts that the very next message has this type. */
    JsonNode next(String type) {
        JsonNode message = next();
        assertThat(message.path("type").asText()).as("%.1000s", message).isEqualTo(type);
        return message;
    }

    /** Passes over messages of other types. */
    JsonNode first(String type) {
        return Stream.generate(this::next)
                .filter(message -> message.path("type").asText().equals(type))
                .findFirst()
                .orElseThrow();
    }

    JsonNode next() {
        try {
            String text = received.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(text)
                    .as("the next message (the socket's end: %s)", closed)
                    .isNotNull();
            return JSON.readTree(text);
        } catch (InterruptedException | IOException failure) {
            throw new AssertionError(failure);
        }
    }

    /** Waits until the server has either spoken or hung up. */
    boolean isGreeted() {
        await().until(() -> unread() > 0 || closed.isDone());
        return unread() > 0;
    }

    int unread() {
        return received.size();
    }

    /** Waits for the end, and gives its close code. */
    int closeCode() {
        return closed.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    void stopReading() {
        reading = false;
    }

    /** Asks for all the rest at once: the JDK's client overlooks a hang-up that it meets between two requests. */
    void readOn() {
        connection.request(Integer.MAX_VALUE);
    }

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
        partial.append(part);
        if (last) {
            received.add(partial.toString());
            partial.setLength(0);
        }
        if (reading) {
            socket.request(1);
        }
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
        closed.complete(code);
        return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable error) {
        closed.complete(1006);
    }

    @Override
    public void close() {
        connection.abort();
    }
}
