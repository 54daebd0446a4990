package dev.rowhouse.deploy.data;

import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** The loopback ports behind the gateway. They are remembered, so that a saved database URL goes on working. */
public record InternalPorts(Map<String, Integer> ports) {
    // Below the ephemeral range: there, an outgoing connection could take the port of a process that is restarting.
    private static final int FIRST = 20_000;
    private static final int LIMIT = 32_000;

    /** Gives each name the port it had last time or, if that is taken now, another. */
    public static InternalPorts assign(DataDirectory data, List<String> names, int publicPort) throws IOException {
        Path file = data.run().resolve("ports.json");
        Map<String, Integer> remembered = PrivateFiles.readJson(file, InternalPorts.class)
                .map(InternalPorts::ports)
                .orElse(Map.of());
        Map<String, Integer> chosen = new LinkedHashMap<>();
        for (String name : names) {
            Integer port = remembered.get(name);
            while (port == null || port == publicPort || chosen.containsValue(port) || !isFree(port)) {
                port = anyFree();
            }
            chosen.put(name, port);
        }
        InternalPorts assigned = new InternalPorts(chosen);
        PrivateFiles.writeJson(file, assigned);
        return assigned;
    }

    public static int anyFree() {
        return ThreadLocalRandom.current()
                .ints(1_000, FIRST, LIMIT)
                .filter(InternalPorts::isFree)
                .findFirst()
                .orElseThrow(() -> new LaunchException(
                        "No port from " + FIRST + " to " + LIMIT + " can be opened on the loopback address."));
    }

    public int of(String name) {
        return Objects.requireNonNull(ports.get(name), name);
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
