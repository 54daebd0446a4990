package dev.rowhouse.platform.queue;

import java.time.Duration;

/** The waits between attempts: each is twice the last, up to the longest. */
public record Backoff(Duration first, Duration longest) {
    /** @param failures how many attempts in a row have failed, from 1 */
    public Duration after(int failures) {
        double doubled = first.toMillis() * Math.pow(2, failures - 1);
        return Duration.ofMillis((long) Math.min(doubled, (double) longest.toMillis()));
    }
}
