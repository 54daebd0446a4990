package dev.rowhouse.platform.tenant;

import io.vertx.pgclient.PgConnectOptions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.postgresql.ds.PGSimpleDataSource;

/** Brings Postgres schemas up to date from the scripts in {@code db/<schema>}. Blocks. */
final class Migrations {
    private static final long ADVISORY_LOCK = 0x726f77686f757365L; // "rowhouse"

    private Migrations() {}

    static void run(PgConnectOptions server, List<String> schemas) throws SQLException {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setServerNames(new String[] {server.getHost()});
        source.setPortNumbers(new int[] {server.getPort()});
        source.setDatabaseName(server.getDatabase());
        source.setUser(server.getUser());
        source.setPassword(server.getPassword());
        source.setSslMode(server.getSslMode().value);
        // Flyway's own lock does not cover creating a schema, which several services attempt at once.
        try (Connection lock = source.getConnection();
                var statement = lock.createStatement()) {
            statement.execute("select pg_advisory_lock(" + ADVISORY_LOCK + ")");
            for (String schema : schemas) {
                Flyway.configure()
                        .dataSource(source)
                        .schemas(schema)
                        .locations("db/" + schema)
                        .failOnMissingLocations(true)
                        .load()
                        .migrate();
            }
        }
    }
}
