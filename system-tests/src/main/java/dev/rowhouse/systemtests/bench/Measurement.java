package dev.rowhouse.systemtests.bench;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** So many operations in so much time. One failure voids it: an error is often quicker than an answer. */
record Measurement(
        long operations, Duration elapsed, @Nullable String failure) {
    double perSecond() {
        return operations * 1e9 / elapsed.toNanos();
    }
}
