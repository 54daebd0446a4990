package dev.rowhouse.systemtests.bench;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.harness.Installation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** How much one user's export, copy and search of a large table slow another user's reads of single rows. */
record Neighbour(Installation rowhouse, Account busy, SeededTable large) {
    private static final int ROWS = 1_000;

    String measure(Duration length) {
        System.err.println("Measuring: a slow neighbour.");
        Account reader = Account.signUp(rowhouse.url());
        SeededTable own = SeededTable.create(reader, ROWS);
        slowestPercent(reader, own, length);
        double quiet = slowestPercent(reader, own, length);
        AtomicBoolean wanted = new AtomicBoolean(true);
        ExecutorService threads = Executors.newCachedThreadPool();
        List<CompletableFuture<Void>> chores = Stream.<Runnable>of(this::export, this::copy, this::search)
                .map(chore -> CompletableFuture.runAsync(
                        () -> {
                            while (wanted.get()) {
                                chore.run();
                            }
                        },
                        threads))
                .toList();
        try {
            double disturbed = slowestPercent(reader, own, length);
            return "Reading a row, 99th percentile: %.1f ms quiet, %.1f ms beside an export, a copy and a search (%.1f times)"
                    .formatted(quiet, disturbed, disturbed / quiet);
        } finally {
            wanted.set(false);
            threads.shutdown();
            chores.forEach(CompletableFuture::join);
        }
    }

    private static double slowestPercent(Account reader, SeededTable table, Duration length) {
        List<Duration> times = new ArrayList<>();
        for (long start = System.nanoTime(); System.nanoTime() - start < length.toNanos(); ) {
            times.add(Timing.of(() -> reader.get(table.rowsPath() + table.anyRowId() + "/")));
        }
        Collections.sort(times);
        return times.get((int) (times.size() * 0.99)).toNanos() / 1e6;
    }

    private void export() {
        String job = "/api/database/export/"
                + Shop.idOf(busy.post("/api/database/export/table/" + large.id() + "/", Map.of("exporter_type", "csv")))
                + "/";
        await().atMost(Duration.ofMinutes(10))
                .until(() -> busy.get(job).required("state").asText().equals("finished"));
    }

    private void copy() {
        JsonNode job = busy.runJob("/api/database/tables/" + large.id() + "/duplicate/async/", Map.of());
        busy.delete("/api/database/tables/" + job.requiredAt("/duplicated_table/id") + "/");
    }

    /** Too short for the search index, and in no row, so it reads every cell. */
    private void search() {
        busy.get(large.rowsPath() + "?search=qq");
    }
}
