package dev.rowhouse.deploy.postgres;

import dev.rowhouse.connection.InvalidUrlException;
import dev.rowhouse.connection.PostgresUrl;
import dev.rowhouse.connection.ReplicaIdentities;
import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.postgresql.copy.CopyManager;
import org.postgresql.core.BaseConnection;

/** One connection to a tenant's database, set up so that values are written and read the same way on any server. */
public final class Session implements AutoCloseable {
    private static final String SETTINGS = """
            set search_path = ''; set timezone = 'UTC'; set datestyle = 'ISO'; set intervalstyle = 'postgres';
            set extra_float_digits = 3; set statement_timeout = 0; set idle_in_transaction_session_timeout = 0; set jit = off""";

    /** A Postgres backend never forgets a table that it has touched, so a connection is used for only so many. */
    public static final int TABLES_PER_CONNECTION = 500;

    private final Connection connection;

    public Session(DataSource database) throws SQLException {
        connection = database.getConnection();
        execute(SETTINGS);
    }

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** @param url as in {@code ROWHOUSE_DATABASE_URL} */
    public static DataSource dataSource(String url) {
        try {
            return PostgresUrl.parse(url).dataSource("rowhouse admin");
        } catch (InvalidUrlException invalid) {
            throw new LaunchException(String.valueOf(invalid.getMessage()), invalid);
        }
    }

    public void completeReplicaIdentities(List<String> schemas) throws SQLException {
        ReplicaIdentities.complete(connection, schemas);
    }

    /** Takes any number of statements, and no parameters. */
    public void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(sql);
        }
    }

    public void execute(List<String> statements) throws SQLException {
        for (String statement : statements) {
            execute(statement);
        }
    }

    public <T> List<T> list(String sql, RowReader<T> reader, Object... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < parameters.length; index++) {
                statement.setObject(index + 1, parameters[index]);
            }
            List<T> found = new ArrayList<>();
            ResultSet rows = statement.executeQuery();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        }
    }

    /** The first column of each row. */
    public List<String> texts(String sql, Object... parameters) throws SQLException {
        return list(sql, row -> row.getString(1), parameters);
    }

    /** Whether there is a table of this name, which includes its schema. */
    public boolean hasTable(String name) throws SQLException {
        return texts("select to_regclass(?)", name).get(0) != null;
    }

    /** The one number that a query gives. */
    public long number(String sql) throws SQLException {
        return list(sql, row -> row.getLong(1)).get(0);
    }

    public void copyOut(String copy, OutputStream to) throws SQLException, IOException {
        new CopyManager(connection.unwrap(BaseConnection.class)).copyOut(copy + " to stdout", to);
    }

    public void copyIn(String copy, InputStream from) throws SQLException, IOException {
        new CopyManager(connection.unwrap(BaseConnection.class)).copyIn(copy + " from stdin", from);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
