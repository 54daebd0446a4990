package dev.rowhouse.connection;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * Once a publication covers a table, Postgres refuses to update or delete its rows unless they have an identity. Tables
 * without a key also come from older releases and from backups, so this follows every migration instead of being one.
 */
public final class ReplicaIdentities {
    private static final String MISSING = """
            select format('alter table if exists %I.%I replica identity full', nspname, relname)
            from pg_class c join pg_namespace n on n.oid = relnamespace
            where nspname = any(?) and relkind = 'r' and relreplident = 'd' and pg_has_role(relowner, 'usage')
                and not exists (select from pg_index where indrelid = c.oid and indisprimary)""";

    private ReplicaIdentities() {}

    /** Has each table without a primary key identify its rows by all of their columns. */
    public static void complete(Connection connection, List<String> schemas) throws SQLException {
        List<String> changes = new ArrayList<>();
        try (PreparedStatement query = connection.prepareStatement(MISSING)) {
            query.setArray(1, connection.createArrayOf("text", schemas.toArray()));
            ResultSet found = query.executeQuery();
            while (found.next()) {
                changes.add(found.getString(1));
            }
        }
        try (Statement statement = connection.createStatement()) {
            for (String change : changes) {
                statement.execute(change);
            }
        }
    }
}
