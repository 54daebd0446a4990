package dev.rowhouse.systemtests.copies;

import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Installation;
import java.sql.Connection;
import java.sql.SQLException;

/** Stops a copy at a chosen table, by locking it, until this is closed. */
final class Stall implements AutoCloseable {
    private final Installation rowhouse;
    private final String table;
    private final Connection connection;

    Stall(Installation rowhouse, String table) throws SQLException {
        this.rowhouse = rowhouse;
        this.table = table;
        connection = rowhouse.sql().connect();
        connection.setAutoCommit(false);
        execute("lock table " + table);
    }

    void awaitReached() {
        await().atMost(Installation.PATIENCE)
                .until(() -> !rowhouse.sql()
                        .column("select pid from pg_locks where relation = ?::regclass and not granted", table)
                        .isEmpty());
    }

    /** In the transaction that holds the lock, which commits as the stall ends. */
    void execute(String sql) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            connection.commit();
        }
    }
}
