package dev.rowhouse.systemtests.bench;

import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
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

/** {@code ./rowhouse bench}: reads the options, and runs the measurement that they name. */
@Command(
        name = "rowhouse bench",
        description = "Measure the API beside plain SQL. docs/internals/benchmark.md has the method.")
public final class Benchmark implements Callable<Integer> {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Use the installation running here, not a throw-away one.")
    @Nullable
    Path data;

    @Option(names = "--rows", paramLabel = "N", description = "Rows in the table (default: ${DEFAULT-VALUE}).")
    int rows = 100_000;

    @Option(
            names = "--growth",
            paramLabel = "KIND",
            arity = "0..*",
            description =
                    "Instead, compare requests at one size and at ten times that: ${COMPLETION-CANDIDATES} (default: all).")
    @Nullable
    List<Growth.Kind> growth;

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

    @Option(names = "--formulas", description = "Instead, time computed fields on a table of --rows rows.")
    boolean formulas;

    @Option(names = "--files", description = "Instead, import and export a CSV file of --rows rows.")
    boolean files;

    @Option(names = "--moving", description = "Instead, export and import a workspace of --rows rows.")
    boolean moving;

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
    int warmUpSeconds = 20;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (rows < Workloads.ROWS_NEEDED
                || seconds < 1
                || warmUpSeconds < 0
                || Stream.of(copies, subscribers).anyMatch(count -> count != null && count < 1)) {
            System.err.println("--rows must be at least " + Workloads.ROWS_NEEDED
                    + ", --seconds, --copies and --subscribers at least 1, and --warm-up at least 0.");
            return CommandLine.ExitCode.USAGE;
        }
        System.err.println(
                data == null ? "Starting a throw-away installation." : "Using the installation in " + data + ".");
        try (Installation rowhouse = data == null
                ? Installation.asShipped(Map.of("ROWHOUSE_OPEN_SIGN_UP", "true"))
                : Installation.runningIn(data, Map.of())) {
            return measure(rowhouse);
        }
    }

    private int measure(Installation rowhouse) throws IOException {
        if (copies != null) {
            return new Copies(rowhouse, copies).run();
        }
        if (duplicate) {
            return new TableDuplicate(rowhouse).run(rows);
        }
        if (formulas) {
            return Formulas.run(rowhouse, rows);
        }
        if (files) {
            return new ImportExport(rowhouse).run(rows);
        }
        if (moving) {
            return new Moving(rowhouse).run(rows);
        }
        if (subscribers != null) {
            return new FanOut(rowhouse, subscribers, warmUpSeconds, seconds).run();
        }
        if (growth != null) {
            return new Growth(rowhouse).run(growth.isEmpty() ? List.of(Growth.Kind.values()) : growth, rows);
        }
        return new Speed(rowhouse, rows, Duration.ofSeconds(warmUpSeconds), Duration.ofSeconds(seconds)).run(rows);
    }
}
