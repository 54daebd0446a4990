package dev.rowhouse.systemtests.bench;

import dev.rowhouse.systemtests.harness.Installation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ./rowhouse bench}: each workload through the gateway, beside the same SQL sent straight to Postgres. */
@Command(name = "rowhouse bench", description = "Measure the API beside plain SQL. docs/performance.md has the method.")
public final class Benchmark implements Callable<Integer> {
    private static final List<Workload> WORKLOADS = List.of(new ReadRow(), new ReadPage(), new UpdateCell());

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Use the installation running here, not a throw-away one.")
    @Nullable
    Path data;

    @Option(names = "--rows", paramLabel = "N", description = "Rows in the table (default: ${DEFAULT-VALUE}).")
    int rows = 100_000;

    @Option(names = "--growth", description = "Instead, compare reads at --rows and at ten times as many.")
    boolean growth;

    @Option(
            names = "--copies",
            paramLabel = "N",
            arity = "0..1",
            fallbackValue = "10000",
            description = "Instead, snapshot, duplicate and purge a database of N tables (default: ${FALLBACK-VALUE}).")
    @Nullable
    Integer copies;

    @Option(names = "--duplicate", description = "Instead, duplicate a table of --rows rows.")
    boolean duplicate;

    @Option(
            names = "--subscribers",
            paramLabel = "N",
            arity = "0..1",
            fallbackValue = "1000",
            description = "Instead, time messages to N sockets (default: ${FALLBACK-VALUE}).")
    @Nullable
    Integer subscribers;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Length of each measurement (default: ${DEFAULT-VALUE}).")
    int seconds = 10;

    @Option(
            names = "--warm-up",
            paramLabel = "N",
            description = "Seconds of load before it (default: ${DEFAULT-VALUE}).")
    int warmUpSeconds = 40;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark()).execute(arguments));
    }

    @Override
    public Integer call() {
        if (rows < ReadPage.ROWS_NEEDED
                || seconds < 1
                || warmUpSeconds < 0
                || Stream.of(copies, subscribers).anyMatch(count -> count != null && count < 1)) {
            System.err.println("--rows must be at least " + ReadPage.ROWS_NEEDED
                    + ", --seconds, --copies and --subscribers at least 1, and --warm-up at least 0.");
            return CommandLine.ExitCode.USAGE;
        }
        System.err.println(
                data == null ? "Starting a throw-away installation." : "Using the installation in " + data + ".");
        try (Installation rowhouse =
                data == null ? Installation.throwAway(Map.of()) : Installation.runningIn(data, Map.of())) {
            if (copies != null) {
                return new Copies(rowhouse, copies).run();
            }
            if (duplicate) {
                return new TableDuplicate(rowhouse).run(rows);
            }
            if (subscribers != null) {
                return new FanOut(rowhouse, subscribers, warmUpSeconds, seconds).run();
            }
            if (growth) {
                return Growth.run(rowhouse, rows);
            }
            Report report = new Report(rows);
            measureWorkloads(rowhouse, report);
            report.note("Memory of all processes, after the load: "
                    + Memory.describe(rowhouse.status().allProcesses()));
            if (rowhouse.isThrowAway()) {
                report.note(
                        "A second `up`: %.1f s".formatted(timeSecondUp(rowhouse).toMillis() / 1000.0));
            }
            System.out.print(report.render());
            return report.isValid() ? 0 : 1;
        }
    }

    private void measureWorkloads(Installation rowhouse, Report report) {
        System.err.println("Filling a table with " + rows + " rows.");
        Account account = Account.signUp(rowhouse.url());
        SeededTable table = SeededTable.create(account, rows);
        table.awaitSearchIndex(rowhouse.sql());
        // Otherwise autovacuum and a checkpoint would land on whichever side happens to be measured then.
        rowhouse.sql().execute("vacuum analyze " + table.sqlName());
        rowhouse.sql().execute("checkpoint");
        try (LoadGenerator load =
                new LoadGenerator(rowhouse, Duration.ofSeconds(warmUpSeconds), Duration.ofSeconds(seconds))) {
            for (Workload workload : WORKLOADS) {
                System.err.println("Measuring: " + workload.name() + ".");
                account.signIn();
                report.add(workload.name(), workload.throughApi(load, table, account), workload.inSql(load, table));
            }
        }
        new SchemaOperations(account, table, rowhouse.sql()).measure(report);
    }

    private static Duration timeSecondUp(Installation rowhouse) {
        System.err.println("Timing a second start.");
        rowhouse.down();
        long start = System.nanoTime();
        rowhouse.up();
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
