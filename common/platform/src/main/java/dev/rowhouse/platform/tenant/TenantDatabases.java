package dev.rowhouse.platform.tenant;

import dev.rowhouse.model.error.ErrorCode;
import io.vertx.pgclient.PgConnectOptions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Makes the empty database that a new tenant starts with. Blocks. */
final class TenantDatabases {
    private static final String NO_SUCH_DATABASE = "3D000";

    private TenantDatabases() {}

    /** Creates the database if it is missing, and refuses one that Rowhouse has used. */
    static void prepare(PgConnectOptions database, PgConnectOptions anotherOnItsServer) {
        try {
            createIfMissing(database, anotherOnItsServer);
            requireUnused(database);
        } catch (SQLException failure) {
            throw ErrorCode.ERROR_BAD_REQUEST.because(
                    "The database " + database.getDatabase() + " cannot be used: " + failure.getMessage());
        }
    }

    private static void createIfMissing(PgConnectOptions database, PgConnectOptions another) throws SQLException {
        try {
            Migrations.dataSource(database).getConnection().close();
        } catch (SQLException failure) {
            if (!NO_SUCH_DATABASE.equals(failure.getSQLState())) {
                throw failure;
            }
            try (Connection connection = Migrations.dataSource(another).getConnection();
                    var statement = connection.createStatement()) {
                statement.execute("create database " + statement.enquoteIdentifier(database.getDatabase(), true));
            }
        }
    }

    private static void requireUnused(PgConnectOptions database) throws SQLException {
        try (Connection connection = Migrations.dataSource(database).getConnection();
                var statement = connection.createStatement();
                ResultSet used = statement.executeQuery("select from pg_namespace where nspname = 'platform'")) {
            if (used.next()) {
                throw ErrorCode.ERROR_TENANT_ALREADY_EXISTS.because("The database " + database.getDatabase()
                        + " already holds a tenant. Give an empty one, and restore a backup into it.");
            }
        }
    }
}
