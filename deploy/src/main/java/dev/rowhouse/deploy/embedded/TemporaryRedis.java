package dev.rowhouse.deploy.embedded;

/** The embedded Redis alone, in a temporary folder that closing removes. For any module's tests. */
public final class TemporaryRedis implements AutoCloseable {
    private final TemporaryServer<RedisServer> server = TemporaryServer.start(RedisServer::new);

    private TemporaryRedis() {}

    public static TemporaryRedis start() {
        return new TemporaryRedis();
    }

    /** A value for {@code ROWHOUSE_REDIS_URL}. */
    public String url() {
        return server.program().url();
    }

    @Override
    public void close() {
        server.close();
    }
}
