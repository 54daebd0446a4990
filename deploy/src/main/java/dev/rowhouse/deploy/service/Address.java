package dev.rowhouse.deploy.service;

import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.process.Poll;
import dev.rowhouse.deploy.process.Program;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** Where a service listens. */
public record Address(String host, int port) {
    private static final int PROBE_TIMEOUT_MILLIS = 2_000;

    public static Address loopback(int port) {
        return new Address(Program.LOOPBACK, port);
    }

    /** The host to connect to. "Every interface" can be listened on, but not connected to. */
    public String reachableHost() {
        return host.equals("0.0.0.0") || host.equals("::") ? Program.LOOPBACK : host;
    }

    /** Whether only this machine can connect. A name other than localhost is taken to lead elsewhere. */
    public static boolean isLoopback(String host) {
        return host.matches("(?i)localhost|127(\\.[0-9]+){3}|\\[?::1]?");
    }

    public String url() {
        String reachable = reachableHost();
        return "http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port;
    }

    public boolean answersReady() {
        try {
            var request = (HttpURLConnection)
                    URI.create(url() + "/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            request.setConnectTimeout(PROBE_TIMEOUT_MILLIS);
            request.setReadTimeout(PROBE_TIMEOUT_MILLIS);
            try {
                return request.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                request.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Fails with the cause unless this can be listened on. Waits a moment, as a killed process lets go late. */
    public void requireFree() {
        if (port < 1 || port > 65_535) {
            throw new LaunchException("--port must be from 1 to 65535, not " + port + ".");
        }
        bindFailure(0).ifPresent(cause -> {
            throw new LaunchException("--host " + host + " is not an address of this machine (" + cause + ").");
        });
        Poll.until(Duration.ofSeconds(2), () -> bindFailure(port).isEmpty());
        bindFailure(port).ifPresent(cause -> {
            throw new LaunchException("Port " + port + " on " + host + " cannot be used (" + cause
                    + "); stop what is using it, or choose another with --port.");
        });
    }

    private Optional<String> bindFailure(int candidate) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, candidate));
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }
}
