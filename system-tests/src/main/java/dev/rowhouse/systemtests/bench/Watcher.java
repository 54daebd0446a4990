package dev.rowhouse.systemtests.bench;

import dev.rowhouse.systemtests.harness.Faults;
import dev.rowhouse.systemtests.harness.Installation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** While other work is measured, reads a table's rows five times a second and notes how much memory each service takes. */
final class Watcher implements AutoCloseable {
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Map<String, ProcessHandle> services = new TreeMap<>();
    private final Map<String, Long> peakMebibytes = new ConcurrentHashMap<>();
    private final List<Duration> reads = Collections.synchronizedList(new ArrayList<>());
    private final List<ScheduledFuture<?>> chores;
    private final AtomicInteger failedReads = new AtomicInteger();

    Watcher(Installation rowhouse, Account account, SeededTable table) {
        rowhouse.status().services().stream()
                .filter(entry -> !entry.name().matches("postgres|redis"))
                .forEach(entry -> services.put(entry.name(), entry.process()));
        chores = List.of(
                timer.scheduleWithFixedDelay(() -> read(account, table), 0, 200, TimeUnit.MILLISECONDS),
                timer.scheduleWithFixedDelay(this::noteMemory, 0, 2, TimeUnit.SECONDS));
    }

    /** A service's heap is capped, and it exits when that is not enough. So one that is still there has kept within it. */
    boolean sawNoFailure() {
        return failedReads.get() == 0 && services.values().stream().allMatch(Faults::isRunning);
    }

    String report() {
        List<Duration> sorted = List.copyOf(reads).stream().sorted().toList();
        StringJoiner lines = new StringJoiner("\n");
        lines.add(String.format(
                Locale.ROOT,
                "Reads of another table meanwhile: %,d, of which %d failed; median %d ms, slowest %d ms",
                sorted.size(),
                failedReads.get(),
                sorted.get(sorted.size() / 2).toMillis(),
                sorted.get(sorted.size() - 1).toMillis()));
        services.forEach((name, process) -> lines.add("%-20s at most %4d MiB resident, %s"
                .formatted(
                        name,
                        peakMebibytes.getOrDefault(name, 0L),
                        Faults.isRunning(process) ? "within its heap" : "ENDED")));
        return lines.toString();
    }

    @Override
    public void close() {
        chores.forEach(chore -> chore.cancel(false));
        timer.shutdown();
    }

    private void read(Account account, SeededTable table) {
        reads.add(Timing.of(() -> {
            try {
                account.get(table.rowsPath());
            } catch (RuntimeException failure) {
                failedReads.incrementAndGet();
            }
        }));
    }

    private void noteMemory() {
        services.forEach((name, process) -> peakMebibytes.merge(name, Memory.residentMebibytes(process), Math::max));
    }
}
