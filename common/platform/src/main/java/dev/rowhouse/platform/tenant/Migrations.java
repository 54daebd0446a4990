package dev.rowhouse.platform.tenant;

import dev.rowhouse.connection.ReplicaIdentities;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** Brings Postgres schemas up to date from the scripts in {@code db/<schema>}. Blocks. */
final class Migrations {
    private static final long ADVISORY_LOCK = 0x726f77686f757365L; // "rowhouse"

    private Migrations() {}

    static void run(DataSource source, List<String> schemas) throws SQLException {
        // Found without the lock, so that on an ordinary start the services do not wait for each other.
        List<Flyway> outdated = schemas.stream()
                .map(schema -> flyway(source, schema))
                .filter(flyway -> !flyway.validateWithResult().validationSuccessful)
                .toList();
        try (Connection connection = source.getConnection();
                var statement = connection.createStatement()) {
            // Flyway's own lock does not cover creating a schema, which several services attempt at once.
            statement.execute("select pg_advisory_lock(" + ADVISORY_LOCK + ")");
            outdated.forEach(Flyway::migrate);
            ReplicaIdentities.complete(connection, schemas);
            if (schemas.contains("platform")) {
                statement.execute("select platform.rebase_events_if_moved()");
            }
        }
    }

    private static Flyway flyway(DataSource source, String schema) {
        return Flyway.configure()
                .dataSource(source)
                .schemas(schema)
                .locations("db/" + schema)
                .failOnMissingLocations(true)
                .load();
    }
}
