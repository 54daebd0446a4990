package dev.rowhouse.systemtests.bench;

import java.time.Duration;
import java.util.Locale;

/** One piece of work done through the API and in bare SQL. */
record Timing(String work, Duration api, Duration sql) {
    private static final String COLUMNS = "%-16s %10s %10s %8s";
    static final String HEADING = COLUMNS.formatted("work", "API s", "SQL s", "times");

    static Duration of(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return Duration.ofNanos(System.nanoTime() - start);
    }

    @Override
    public String toString() {
        return COLUMNS.formatted(
                work,
                figure(api.toNanos() / 1e9),
                figure(sql.toNanos() / 1e9),
                figure((double) api.toNanos() / sql.toNanos()));
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
