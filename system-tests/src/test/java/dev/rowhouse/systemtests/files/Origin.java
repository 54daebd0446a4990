package dev.rowhouse.systemtests.files;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.rowhouse.systemtests.client.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;

/** A web server on loopback for Rowhouse to download from. */
public final class Origin implements AutoCloseable {
    private final HttpServer server;
    private final AtomicInteger requests = new AtomicInteger();

    public Origin() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    /**
     * Gives the path's URL.
     *
     * @param length what Content-Length says; 0 for none
     * @param headers names and values in turn
     */
    public String serve(String path, int status, long length, byte[] body, String... headers) {
        server.createContext(path, exchange -> {
            requests.incrementAndGet();
            try (HttpExchange closed = exchange) {
                Json.object((Object[]) headers)
                        .forEach((name, value) -> closed.getResponseHeaders().add(name, value.toString()));
                closed.sendResponseHeaders(status, length);
                closed.getResponseBody().write(body);
                closed.getResponseBody().flush();
            }
        });
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    public int requests() {
        return requests.get();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
