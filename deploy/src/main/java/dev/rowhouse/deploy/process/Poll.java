package dev.rowhouse.deploy.process;

import dev.rowhouse.deploy.error.LaunchException;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waiting for what sends no notice: another process's port, lock or death. */
public final class Poll {
    private static final long INTERVAL_MILLIS = 100;

    private Poll() {}

    /** Returns whether the condition came true in time. */
    public static boolean until(Duration timeout, BooleanSupplier condition) {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            pause();
        }
        return true;
    }

    public static void pause() {
        try {
            Thread.sleep(INTERVAL_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new LaunchException("Interrupted while waiting.", interrupted);
        }
    }
}
