package dev.rowhouse.deploy.embedded;

import java.sql.Connection;
import java.sql.SQLException;

/** The embedded Postgres alone, in a temporary folder that closing removes. For any module's tests. */
public final class TemporaryPostgres implements AutoCloseable {
    private final TemporaryServer<PostgresServer> server = TemporaryServer.start(PostgresServer::new);

    private TemporaryPostgres() {}

    public static TemporaryPostgres start() {
        return new TemporaryPostgres();
    }

    /** A value for {@code ROWHOUSE_DATABASE_URL}: the superuser's URL of an empty database. */
    public String url() {
        return server.program().url();
    }

    public Connection connect() throws SQLException {
        return server.program().connect();
    }

    @Override
    public void close() {
        server.close();
    }
}
