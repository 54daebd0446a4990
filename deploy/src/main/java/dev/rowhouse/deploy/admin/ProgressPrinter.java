package dev.rowhouse.deploy.admin;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

/** Says how far a command has come: every two seconds, and at the end, however it ends. */
final class ProgressPrinter implements AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(2);

    private final String verb;
    private final String things;
    private final Instant start = Instant.now();
    private Instant lastSaid = start;
    private long total;
    private long done;

    /** @param verb what has been done to the things at the end, such as "Added" */
    ProgressPrinter(String verb, String things, long total) {
        this.verb = verb;
        this.things = things;
        this.total = total;
    }

    long remaining() {
        return total - done;
    }

    void advance(int count) {
        reach(done + count, total);
    }

    void reach(long newDone, long newTotal) {
        done = newDone;
        total = newTotal;
        if (done < total && Instant.now().isAfter(lastSaid.plus(INTERVAL))) {
            lastSaid = Instant.now();
            System.out.printf(Locale.ROOT, "%,d of %,d %s (%d%%)%n", done, total, things, 100 * done / total);
        }
    }

    @Override
    public void close() {
        double seconds = Duration.between(start, Instant.now()).toMillis() / 1000.0;
        System.out.printf(Locale.ROOT, "%s %,d of %,d %s in %.1f s.%n", verb, done, total, things, seconds);
    }
}
