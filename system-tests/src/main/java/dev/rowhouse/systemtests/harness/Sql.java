package dev.rowhouse.systemtests.harness;

import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plain SQL on an installation's database, as its superuser. Each call has a connection of its own. */
public record Sql(String databaseUrl) {

    public Connection connect() throws SQLException {
        URI url = URI.create(databaseUrl);
        String[] credentials = url.getUserInfo().split(":", 2);
        String address = url.getRawAuthority().substring(url.getRawAuthority().lastIndexOf('@') + 1);
        return DriverManager.getConnection(
                "jdbc:postgresql://" + address + url.getRawPath(), credentials[0], credentials[1]);
    }

    public void execute(String sql, Object... parameters) {
        column(sql, parameters);
    }

    /** The first column of each row, as text. */
    public List<@Nullable String> column(String sql, Object... parameters) {
        try (Connection connection = connect();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < parameters.length; index++) {
                statement.setObject(index + 1, parameters[index]);
            }
            List<@Nullable String> values = new ArrayList<>();
            if (statement.execute()) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException failure) {
            throw new IllegalStateException(sql + " failed.", failure);
        }
    }
}
