package dev.rowhouse.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Has Postgres log every statement for as long as this is open. */
public final class StatementLog implements AutoCloseable {
    private final Sql sql;
    private final Path file;

    public StatementLog(Installation rowhouse) {
        rowhouse.requireAlone();
        sql = rowhouse.sql();
        file = rowhouse.logFile("postgres");
        sql.execute("alter system set log_statement = 'all'");
        sql.execute("select pg_reload_conf()");
        await().until(() -> sql.column("show log_statement").contains("all"));
    }

    /** The statements that a service sent while the action ran. Postgres logs each before it executes it. */
    public List<String> sentBy(String service, Runnable action) throws IOException {
        long start = Files.size(file);
        action.run();
        try (InputStream log = Files.newInputStream(file)) {
            log.skipNBytes(start);
            // The later lines of an entry begin with a tab.
            return Stream.of(new String(log.readAllBytes(), UTF_8).split("\n(?!\t)"))
                    .filter(entry -> entry.contains("[" + service + "] LOG:"))
                    .toList();
        }
    }

    @Override
    public void close() {
        sql.execute("alter system reset log_statement");
        sql.execute("select pg_reload_conf()");
    }
}
