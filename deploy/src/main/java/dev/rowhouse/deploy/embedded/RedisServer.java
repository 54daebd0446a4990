package dev.rowhouse.deploy.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.GeneratedSecrets;
import dev.rowhouse.deploy.data.PrivateFiles;
import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.process.Platform;
import dev.rowhouse.deploy.process.Processes;
import dev.rowhouse.deploy.process.Program;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;

/** The embedded Redis. It is only a cache, so it is small and saves nothing. */
public final class RedisServer implements Program {
    public static final String NAME = "redis";

    private static final String BUNDLE_VERSION = "1.4.4";
    private static final int TIMEOUT_MILLIS = 2_000;
    private static final String CONFIGURATION = """
            bind %s
            port %d
            requirepass %s
            save ""
            appendonly no
            maxmemory 64mb
            maxmemory-policy allkeys-lru
            """;

    private final DataDirectory data;
    private final int port;
    private final String password;

    public RedisServer(DataDirectory data, int port, GeneratedSecrets secrets) {
        this.data = data;
        this.port = port;
        this.password = secrets.redisPassword();
    }

    public String url() {
        return "redis://:%s@%s:%d".formatted(password, LOOPBACK, port);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int port() {
        return port;
    }

    @Override
    public ProcessBuilder prepare() throws IOException {
        Path folder = data.executables().resolve("redis-" + BUNDLE_VERSION);
        Folders.buildIfMissing(folder, RedisServer::unpack);
        String executable = folder.resolve("redis-server").toString();
        Processes.Outcome trial = Processes.run(new ProcessBuilder(executable, "--version"));
        if (!trial.succeeded()) {
            throw new LaunchException("The bundled Redis cannot run here (" + trial.output()
                    + "); install OpenSSL 3 (libssl3) or set ROWHOUSE_REDIS_URL.");
        }
        // In a file, because every user of the machine can read a command line.
        Path configuration = data.run().resolve("redis.conf");
        PrivateFiles.write(configuration, CONFIGURATION.formatted(LOOPBACK, port, password));
        return new ProcessBuilder(executable, configuration.toString())
                .directory(data.run().toFile());
    }

    @Override
    public boolean isReady() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.getOutputStream().write(("AUTH " + password + "\r\n").getBytes(UTF_8));
            return "+OK".equals(new String(socket.getInputStream().readNBytes(3), UTF_8));
        } catch (IOException notYet) {
            return false;
        }
    }

    private static void unpack(Path folder) throws IOException {
        String name = switch (Platform.current()) {
            case LINUX_AMD64 -> "redis-server-6.2.6-v5-linux-amd64";
            case LINUX_ARM64 -> "redis-server-6.2.7-linux-arm64";
            case MAC_ARM64 -> "redis-server-6.2.6-v5-darwin-arm64";
        };
        try (InputStream executable = Bundled.open(name)) {
            Bundled.copyExecutable(executable, folder.resolve("redis-server"));
        }
    }
}
