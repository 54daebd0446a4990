package dev.rowhouse.systemtests.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.apache.http.HttpException;
import org.apache.http.HttpResponse;
import org.apache.http.impl.DefaultBHttpClientConnection;

/** Requests that an HTTP client would tidy up or give up on: odd paths, and bodies that are refused half way. */
public final class RawHttp {
    private RawHttp() {}

    /** Sends the request line, the headers and the body byte for byte to a loopback port. */
    public static Reply send(int port, String methodAndPath, List<String> headers, byte[] body) {
        String head = methodAndPath + " HTTP/1.1\r\nHost: 127.0.0.1:" + port + "\r\n"
                + headers.stream().map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n";
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
                var connection = new DefaultBHttpClientConnection(8_192)) {
            socket.setSoTimeout(60_000);
            connection.bind(socket);
            OutputStream out = socket.getOutputStream();
            out.write(head.getBytes(UTF_8));
            // On another thread, and its outcome unread: the server may answer and hang up before it has all.
            CompletableFuture.runAsync(() -> write(out, body));
            HttpResponse response = connection.receiveResponseHeader();
            connection.receiveResponseEntity(response);
            return Reply.of(methodAndPath, response);
        } catch (IOException | HttpException failure) {
            throw new AssertionError(methodAndPath + " got no reply.", failure);
        }
    }

    private static void write(OutputStream out, byte[] body) {
        try {
            out.write(body);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
