package dev.rowhouse.systemtests.servers;

import dev.rowhouse.connection.RedisUrl;
import dev.rowhouse.systemtests.harness.Installation;
import io.vertx.core.Vertx;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.RedisOptions;
import io.vertx.redis.client.Request;
import java.io.IOException;
import java.nio.file.Files;

/** A Redis that speaks only TLS, to its default user and to the user {@code cache}. */
public record TlsRedis(Process process, int port) implements AutoCloseable {
    public static TlsRedis start(Installation binaries, Certificates certificates) throws IOException {
        int port = Installation.freePort();
        Files.writeString(certificates.folder().resolve("redis.conf"), """
                bind 127.0.0.1
                port 0
                tls-port %d
                tls-cert-file server.crt
                tls-key-file server.key
                tls-auth-clients no
                requirepass "%s"
                user cache on ~* +@all >a/b+c
                save ""
                """.formatted(port, OwnPostgres.PASSWORD));
        String program = Programs.bundled(binaries, "redis-server");
        return new TlsRedis(Programs.serve(certificates.folder(), port, program, "redis.conf"), port);
    }

    public static int countKeys(Vertx vertx, String url) {
        RedisOptions options = new RedisOptions();
        RedisUrl.parse(url).applyTo(options);
        Redis client = Redis.createClient(vertx, options);
        try {
            return client.send(Request.cmd(Command.DBSIZE))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join()
                    .toInteger();
        } finally {
            client.close();
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
