package dev.rowhouse.systemtests.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.harness.Installation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** {@code ./rowhouse bench --formulas}: what computed fields cost to read, to add, and to write beneath. */
final class Formulas {
    private static final int SMALL_ROWS = 1_000;
    private static final int PAGE = 100;
    private static final String COLUMNS = "%-52s %9s %9s %8s%n";

    private final Account account;

    private Formulas(Account account) {
        this.account = account;
    }

    /** Prints the report, and gives the command's exit code. */
    static int run(Installation rowhouse, int rows) {
        System.err.println("Filling two tables with " + rows + " rows, and one with " + SMALL_ROWS + ".");
        Account account = Account.signUp(rowhouse.url());
        ComputedTable plain = ComputedTable.create(rowhouse.sql(), account, rows);
        ComputedTable large =
                ComputedTable.create(rowhouse.sql(), account, rows).withComputedFields(account);
        ComputedTable small =
                ComputedTable.create(rowhouse.sql(), account, SMALL_ROWS).withComputedFields(account);
        rowhouse.sql().execute("checkpoint");
        new Formulas(account).measure(plain, large, small, rows);
        return 0;
    }

    private void measure(ComputedTable plain, ComputedTable large, ComputedTable small, int rows) {
        System.out.printf("%n" + COLUMNS, "median ms, %,d rows".formatted(rows), "first", "second", "ratio");
        compare("page: without, with 5 formulas and 2 rollups", 1_000, () -> page(plain, ""), () -> page(large, ""));
        compare(
                "edit a row that %,d, %,d others look up".formatted(SMALL_ROWS / 10, rows / 10),
                500,
                () -> editFirstItem(small),
                () -> editFirstItem(large));
        compare(
                "add a formula: to %,d, %,d rows".formatted(SMALL_ROWS, rows),
                30,
                () -> addFormula(small),
                () -> addFormula(large));
        compare(
                "page sorted by a stored number, by a rollup",
                3,
                () -> page(large, "Field%202"),
                () -> page(large, "Total"));
    }

    /** The two take turns, so that whatever else loads the machine slows both alike. The first half only warms up. */
    private static void compare(String work, int rounds, Supplier<Duration> first, Supplier<Duration> second) {
        List<Duration> firsts = new ArrayList<>();
        List<Duration> seconds = new ArrayList<>();
        for (int round = 0; round < 2 * rounds; round++) {
            firsts.add(first.get());
            seconds.add(second.get());
        }
        double before = medianMillis(firsts.subList(rounds, 2 * rounds));
        double after = medianMillis(seconds.subList(rounds, 2 * rounds));
        System.out.printf(
                COLUMNS, work, "%.1f".formatted(before), "%.1f".formatted(after), "%.2f".formatted(after / before));
    }

    private static double medianMillis(List<Duration> times) {
        return times.stream().sorted().toList().get(times.size() / 2).toNanos() / 1e6;
    }

    private Duration page(ComputedTable table, String order) {
        return Timing.of(() -> {
            JsonNode page = account.get(
                    table.orders().rowsPath() + "?user_field_names=true&size=" + PAGE + "&order_by=" + order);
            if (page.required("results").size() != PAGE) {
                throw new IllegalStateException(
                        "A page had " + page.required("results").size() + " rows.");
            }
        });
    }

    private Duration editFirstItem(ComputedTable table) {
        Map<String, Integer> cells = Map.of("Price", ThreadLocalRandom.current().nextInt(1_000));
        return Timing.of(
                () -> account.patch("/api/database/rows/table/" + table.items() + "/1/?user_field_names=true", cells));
    }

    /** The field is deleted again, untimed, so that every round finds the same table. */
    private Duration addFormula(ComputedTable table) {
        AtomicLong field = new AtomicLong();
        Duration took = Timing.of(() -> field.set(table.add(
                account, Map.of("name", "Added", "type", "formula", "formula", "field('Total') * field('Field 2')"))));
        account.delete("/api/database/fields/" + field + "/");
        return took;
    }
}
