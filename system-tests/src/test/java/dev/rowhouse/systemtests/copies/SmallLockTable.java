package dev.rowhouse.systemtests.copies;

import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Installation;
import java.sql.Connection;
import java.sql.SQLException;

/** Leaves Postgres a lock table of a chosen size until this is closed, by taking all the rest. That needs no restart. */
final class SmallLockTable implements AutoCloseable {
    private final Installation rowhouse;
    private final Connection connection;

    SmallLockTable(Installation rowhouse, int locks) throws SQLException {
        rowhouse.requireAlone();
        this.rowhouse = rowhouse;
        connection = rowhouse.sql().connect();
        try (var statement = connection.createStatement()) {
            statement.execute("""
                    do $$ declare taken integer := 0; begin
                        begin
                            loop perform pg_advisory_lock(7, taken + 1); taken := taken + 1; end loop;
                        exception when out_of_memory then
                            for spare in 1..%d loop perform pg_advisory_unlock(7, spare); end loop;
                        end;
                    end $$""".formatted(locks));
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
        await().atMost(Installation.PATIENCE)
                .ignoreExceptions()
                .until(() -> rowhouse.sql()
                        .column("select pid from pg_locks where locktype = 'advisory' and classid = 7 limit 1")
                        .isEmpty());
    }
}
