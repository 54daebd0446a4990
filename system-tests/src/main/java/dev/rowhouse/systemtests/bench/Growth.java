package dev.rowhouse.systemtests.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** {@code ./rowhouse bench --growth}: how much longer the same read takes in a table of ten times the rows. */
final class Growth {
    private static final int FACTOR = 10;
    private static final int WARM_UP_ROUNDS = 200;
    private static final int ROUNDS = 201;
    private static final String COLUMNS = "%-26s %14s %14s %7s%n";
    private static final List<Read> READS = List.of(
            new Read("first page", 100, table -> ""),
            new Read("deep cursor page", 100, table -> "&cursor=" + table.deepCursor()),
            new Read("saved view's sorted page", 100, table -> "&view_id=" + table.view()),
            new Read(
                    "deep cursor page of it",
                    100,
                    table -> "&view_id=" + table.view() + "&cursor=" + table.deepViewCursor()),
            new Read("selective search", 10, table -> "&search=" + GrowthTable.RARE_WORD));

    private Growth() {}

    /** @param results how many rows a right answer has */
    private record Read(String name, int results, Function<GrowthTable, String> parameters) {}

    /** Prints the report, and gives the command's exit code. */
    static int run(Installation rowhouse, int rows) {
        if (rows < 20_000) {
            System.err.println("With --growth, --rows must be at least 20000: a small table gets no indexes.");
            return 2;
        }
        Account account = Account.signUp(rowhouse.url());
        GrowthTable small = create(rowhouse, account, rows);
        GrowthTable large = create(rowhouse, account, rows * FACTOR);
        rowhouse.sql().execute("checkpoint");
        System.out.printf(
                "%n" + COLUMNS, "median, ms", "%,d rows".formatted(rows), "%,d rows".formatted(rows * FACTOR), "ratio");
        for (Read read : READS) {
            account.signIn();
            compare(account, read, small, large);
        }
        return 0;
    }

    private static GrowthTable create(Installation rowhouse, Account account, int rows) {
        System.err.println("Filling a table with " + rows + " rows, and waiting for its indexes.");
        return GrowthTable.create(rowhouse, account, rows);
    }

    /** The two tables take turns, so that whatever else loads the machine slows both alike. */
    private static void compare(Account account, Read read, GrowthTable small, GrowthTable large) {
        List<Double> inSmall = new ArrayList<>();
        List<Double> inLarge = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            inSmall.add(millis(account, read, small));
            inLarge.add(millis(account, read, large));
        }
        double before = median(inSmall);
        double after = median(inLarge);
        System.out.printf(
                COLUMNS,
                read.name(),
                "%.1f".formatted(before),
                "%.1f".formatted(after),
                "%.2f".formatted(after / before));
    }

    private static double millis(Account account, Read read, GrowthTable table) {
        long start = System.nanoTime();
        JsonNode page = account.get(
                table.table().rowsPath() + "?size=100" + read.parameters().apply(table));
        double millis = (System.nanoTime() - start) / 1e6;
        if (page.required("results").size() != read.results()) {
            throw new IllegalStateException(
                    "\"" + read.name() + "\" gave " + page.required("results").size() + " rows.");
        }
        return millis;
    }

    private static double median(List<Double> times) {
        return times.stream().skip(WARM_UP_ROUNDS).sorted().toList().get(ROUNDS / 2);
    }
}
