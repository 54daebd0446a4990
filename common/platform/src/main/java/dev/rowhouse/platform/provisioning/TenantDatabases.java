package dev.rowhouse.platform.provisioning;

import dev.rowhouse.connection.PostgresUrl;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.tenant.Connections;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Makes the empty database that a new tenant starts with. Blocks. */
record TenantDatabases(Connections connections) {
    private static final String NO_SUCH_DATABASE = "3D000";

    /**
     * Creates the database if it is missing, and refuses one that Rowhouse has used.
     *
     * @param neighbour a database on its server that is known to admit its user
     */
    void prepare(PostgresUrl database, @Nullable PostgresUrl neighbour) {
        try {
            if (neighbour != null) {
                // Asked rather than tried: a pooler hides why a login failed, and holds up the next.
                createUnlessListed(database.database(), neighbour);
            } else if (isMissing(database)) {
                createUnlessListed(database.database(), database.withDatabase("postgres"));
            }
            requireUnused(database);
        } catch (SQLException failure) {
            throw ErrorCode.ERROR_BAD_REQUEST.because(
                    "The database " + database.database() + " cannot be used: " + failure.getMessage());
        }
    }

    private boolean isMissing(PostgresUrl database) throws SQLException {
        try {
            connections.blocking(database).getConnection().close();
            return false;
        } catch (SQLException failure) {
            if (!NO_SUCH_DATABASE.equals(failure.getSQLState())) {
                throw failure;
            }
            return true;
        }
    }

    private void createUnlessListed(String name, PostgresUrl neighbour) throws SQLException {
        try (Connection connection = connections.blocking(neighbour).getConnection();
                var listed = connection.prepareStatement("select from pg_database where datname = ?");
                var statement = connection.createStatement()) {
            listed.setString(1, name);
            if (!listed.executeQuery().next()) {
                statement.execute("create database " + statement.enquoteIdentifier(name, true));
            }
        }
    }

    private void requireUnused(PostgresUrl database) throws SQLException {
        try (Connection connection = connections.blocking(database).getConnection();
                var statement = connection.createStatement();
                ResultSet used = statement.executeQuery("select from pg_namespace where nspname = 'platform'")) {
            if (used.next()) {
                throw ErrorCode.ERROR_TENANT_ALREADY_EXISTS.because("The database " + database.database()
                        + " already holds a tenant. Give an empty one, and restore a backup into it.");
            }
        }
    }
}
