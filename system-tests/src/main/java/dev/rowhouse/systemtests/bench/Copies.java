package dev.rowhouse.systemtests.bench;

import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Installation;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * {@code ./rowhouse bench --copies}: snapshots, duplicates and purges a database of many tables, each beside the same work
 * in bare SQL. Another table's rows are read all the while.
 */
final class Copies {
    private final Installation rowhouse;
    private final Account account;
    private final int tables;

    Copies(Installation rowhouse, int tables) {
        this.rowhouse = rowhouse;
        this.account = Account.signUp(rowhouse.url());
        this.tables = tables;
    }

    int run() {
        SeededTable other = SeededTable.create(account, 100);
        long workspace = account.post("/api/workspaces/", Map.of("name", "Copies"))
                .required("id")
                .asLong();
        long database = account.post(
                        "/api/applications/workspace/" + workspace + "/", Map.of("name", "Many", "type", "database"))
                .required("id")
                .asLong();
        System.err.println("Making " + tables + " tables.");
        rowhouse.launcher()
                .run("admin", "fill-tables", Long.toString(database), Integer.toString(tables))
                .orThrow();
        List<String> ids = rowhouse
                .sql()
                .column("select id from catalog.user_table where application_id = ? order by id", database)
                .stream()
                .map(String::valueOf)
                .toList();
        BareCopies bare = new BareCopies(rowhouse.sql());
        account.signIn();
        try (Watcher watcher = new Watcher(rowhouse, account, other)) {
            System.err.println("Measuring: bare SQL.");
            Duration bareCopy = settled(() -> bare.copyTables(ids));
            Duration bareDrop = settled(() -> bare.dropTables(ids));
            System.err.println("Measuring: snapshot.");
            Duration snapshot = settled(
                    () -> account.runJob("/api/snapshots/application/" + database + "/", Map.of("name", "Measured")));
            System.err.println("Measuring: duplicate.");
            AtomicLong copy = new AtomicLong();
            Duration duplicate = settled(
                    () -> copy.set(account.runJob("/api/applications/" + database + "/duplicate/async/", Map.of())
                            .requiredAt("/duplicated_application/id")
                            .asLong()));
            System.err.println("Measuring: purge.");
            account.delete("/api/applications/" + copy + "/");
            Duration purge = settled(() -> purge(workspace, copy.get()));
            System.out.printf(
                    Locale.ROOT,
                    "%n%,d tables, %d processors%n%n",
                    tables,
                    Runtime.getRuntime().availableProcessors());
            System.out.println(Timing.HEADING);
            System.out.println(new Timing("snapshot", snapshot, bareCopy));
            System.out.println(new Timing("duplicate", duplicate, bareCopy));
            System.out.println(new Timing("purge", purge, bareDrop));
            System.out.println("\n" + watcher.report());
            return watcher.sawNoFailure() ? 0 : 1;
        }
    }

    private void purge(long workspace, long database) {
        account.delete("/api/trash/workspace/" + workspace + "/");
        await().atMost(Duration.ofHours(2))
                .pollInterval(Duration.ofMillis(250))
                .until(() -> rowhouse.sql()
                        .column("select id from catalog.application where id = ?", database)
                        .isEmpty());
    }

    /** After a checkpoint, so that no step pays for the one before. */
    private Duration settled(Runnable work) {
        rowhouse.sql().execute("checkpoint");
        return Timing.of(work);
    }
}
