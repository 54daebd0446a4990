package dev.rowhouse.systemtests.copies;

import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Installation;
import java.sql.Connection;
import java.sql.SQLException;

/** Stops a job at a chosen table, by locking it, until this is closed. */
public final class Stall implements AutoCloseable {
    private final Installation rowhouse;
    private final String table;
    private final Connection connection;

    public Stall(Installation rowhouse, String table) throws SQLException {
        this.rowhouse = rowhouse;
        this.table = table;
        connection = rowhouse.sql().connect();
        connection.setAutoCommit(false);
        try (var statement = connection.createStatement()) {
            statement.execute("lock table " + table);
        }
    }

    public void awaitReached() {
        await().atMost(Installation.PATIENCE)
                .until(() -> !rowhouse.sql()
                        .column("select pid from pg_locks where relation = ?::regclass and not granted", table)
                        .isEmpty());
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
