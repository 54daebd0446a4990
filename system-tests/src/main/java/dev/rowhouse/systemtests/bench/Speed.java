package dev.rowhouse.systemtests.bench;

import dev.rowhouse.systemtests.harness.Installation;
import java.time.Duration;

/** Plain {@code ./rowhouse bench}: each workload through the gateway, beside the same work in SQL. */
final class Speed {
    private static final Duration FULL_LOAD = Duration.ofSeconds(60);

    private final Installation rowhouse;
    private final Account account;
    private final Duration warmUp;
    private final Duration length;
    private final Report report;

    Speed(Installation rowhouse, int rows, Duration warmUp, Duration length) {
        this.rowhouse = rowhouse;
        this.account = Account.signUp(rowhouse.url());
        this.warmUp = warmUp;
        this.length = length;
        this.report = new Report(rows);
    }

    int run(int rows) {
        noteMemory("idle");
        System.err.println("Filling a table with " + rows + " rows.");
        Shop shop = Shop.open(account);
        Workloads workloads = new Workloads(Orders.create(shop, rows), shop.createWide(rows / 10));
        SeededTable orders = workloads.orders();
        orders.awaitSearchIndex(rowhouse.sql());
        // Otherwise autovacuum would land on whichever side happens to be measured then.
        rowhouse.sql().execute("vacuum analyze");
        try (LoadGenerator load = new LoadGenerator(rowhouse, account);
                Floor floor = new Floor(rowhouse.sql(), orders, workloads.wide())) {
            workloads.reads().forEach(workload -> measure(workload, load, floor));
            report.note(new Neighbour(rowhouse, account, orders).measure(length));
            workloads.writes().forEach(workload -> measure(workload, load, floor));
            timeUndoAfterLoad(workloads, load);
            noteMemory("after the load");
        }
        new SchemaOperations(account, SeededTable.create(account, rows), rowhouse.sql()).measure(report);
        if (rowhouse.isThrowAway()) {
            rowhouse.down();
            report.note(
                    "A second `up`: %.1f s".formatted(Timing.of(rowhouse::up).toMillis() / 1000.0));
        }
        System.out.print(report.render());
        return report.isValid() ? 0 : 1;
    }

    private void measure(Workload workload, LoadGenerator load, Floor floor) {
        System.err.println("Measuring: " + workload.name() + ".");
        rowhouse.sql().execute("checkpoint");
        Measurement warm = load.measure(workload, warmUp);
        report.add(
                workload.name(),
                warm.failure() == null ? load.measure(workload, length) : warm,
                floor.measure(workload.floor(), workload.connections(), length));
    }

    /** Undo reads the event log to its end first, so this shows whether the consumers have kept up. */
    private void timeUndoAfterLoad(Workloads workloads, LoadGenerator load) {
        System.err.println("Measuring: undo after " + FULL_LOAD.toSeconds() + " s of updates.");
        Measurement updates = load.measure(workloads.update(), FULL_LOAD);
        Duration undo = Timing.of(() -> account.undo(workloads.orders().id()));
        report.note("Undo after %d s of updates at %,.0f a second: %d ms"
                .formatted(updates.elapsed().toSeconds(), updates.perSecond(), undo.toMillis()));
    }

    private void noteMemory(String when) {
        report.note("Memory of all processes, " + when + ": "
                + Memory.describe(rowhouse.status().allProcesses()));
    }
}
