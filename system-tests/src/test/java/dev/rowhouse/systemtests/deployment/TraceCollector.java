package dev.rowhouse.systemtests.deployment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Receives OTLP over HTTP. Protocol Buffers keep ids and names as plain bytes, so an export can be searched as it is. */
final class TraceCollector implements AutoCloseable {
    private final List<String> exports = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    TraceCollector() throws IOException {
        server.createContext("/v1/traces", exchange -> {
            try (exchange) {
                exports.add(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
                exchange.sendResponseHeaders(200, -1);
            }
        });
        server.start();
    }

    /** Only requests that come with a trace are traced. */
    Map<String, String> settings() {
        return Map.of(
                "OTEL_EXPORTER_OTLP_ENDPOINT",
                        "http://127.0.0.1:" + server.getAddress().getPort(),
                "OTEL_TRACES_SAMPLER", "parentbased_always_off",
                "OTEL_BSP_SCHEDULE_DELAY", "200");
    }

    List<String> servicesIn(String traceId) {
        String id = new String(HexFormat.of().parseHex(traceId), ISO_8859_1);
        return Cluster.SERVICES.stream()
                .filter(service -> exports.stream()
                        .anyMatch(export -> export.contains(id) && export.contains("rowhouse-" + service)))
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
