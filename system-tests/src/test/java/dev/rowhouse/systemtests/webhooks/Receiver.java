package dev.rowhouse.systemtests.webhooks;

import static dev.rowhouse.systemtests.client.Json.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;

/** A real HTTP server on loopback that notes the calls to each of its paths. */
final class Receiver implements AutoCloseable {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, BlockingQueue<Call>> calls = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Integer>> statuses = new ConcurrentHashMap<>();

    record Call(String method, Headers headers, String text, JsonNode body) {
        String type() {
            return body.required("event_type").asText();
        }

        String header(String name) {
            return headers.getFirst(name);
        }

        List<String> names(String key) {
            return texts(body.required(key), "Name");
        }
    }

    Receiver() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    void answerWith(String path, int status) {
        statuses.put(path, CompletableFuture.completedFuture(status));
    }

    /** Calls to the path get no answer until the result is completed with a status. */
    CompletableFuture<Integer> stall(String path) {
        return statuses.compute(path, (key, earlier) -> new CompletableFuture<>());
    }

    /** Waits for the next call to the path, and asserts its type. */
    Call next(String path, String type) {
        Call call = await().atMost(Installation.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> callsTo(path).poll(), Objects::nonNull);
        assertThat(call.type()).as(call.text()).isEqualTo(type);
        return call;
    }

    /** Those that {@link #next} has not given yet. */
    BlockingQueue<Call> callsTo(String path) {
        return calls.computeIfAbsent(path, key -> new LinkedBlockingQueue<>());
    }

    @Override
    public void close() {
        statuses.values().forEach(status -> status.complete(200));
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            String text = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            CompletableFuture<Integer> status = statuses.getOrDefault(path, CompletableFuture.completedFuture(200));
            callsTo(path)
                    .add(new Call(
                            exchange.getRequestMethod(), exchange.getRequestHeaders(), text, MAPPER.readTree(text)));
            exchange.sendResponseHeaders(status.join(), 0);
            exchange.getResponseBody().write("thanks".getBytes(UTF_8));
        }
    }
}
