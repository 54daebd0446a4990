package dev.rowhouse.systemtests.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.systemtests.client.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;

/** A client that sends the head of a request, and then neither sends nor reads until it is told to. */
record SlowClient(Socket socket) implements AutoCloseable {
    static SlowClient ask(int port, User user, String method, String path, int bodyBytes) {
        try {
            Socket socket = new Socket();
            socket.setReceiveBufferSize(16 << 10);
            socket.setSoTimeout(20_000);
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            String head = method + " /api/" + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n"
                    + "Authorization: JWT " + user.accessToken() + "\r\nContent-Type: application/json\r\n"
                    + "Content-Length: " + bodyBytes + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(UTF_8));
            return new SlowClient(socket);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    int status() throws IOException {
        return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }

    String rest() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    /** Finds out without reading, which would be progress. An empty line between requests means nothing. */
    boolean isCutOff() throws IOException {
        try {
            socket.getOutputStream().write('\n');
            return false;
        } catch (SocketException reset) {
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
