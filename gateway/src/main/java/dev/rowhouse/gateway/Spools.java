package dev.rowhouse.gateway;

import dev.rowhouse.platform.load.HeldBytes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The memory and the disk space that all {@link Spool}s share. */
@Singleton
final class Spools {
    private static final long MEMORY = Runtime.getRuntime().maxMemory() / 8;

    private final AtomicLong inMemory = new AtomicLong();
    private final HeldBytes<Spool> onDisk;

    Spools(@ConfigProperty(name = "rowhouse.spool-megabytes", defaultValue = "512") long megabytes) {
        this.onDisk = new HeldBytes<>(megabytes << 20);
    }

    /** Counts bytes that have come or gone, and tells whether the memory still suffices. */
    boolean countMemory(long bytes) {
        return inMemory.addAndGet(bytes) <= MEMORY;
    }

    /** Makes room at the cost of the clients that have been waited for the longest. False if that is not enough. */
    boolean takeDisk(Spool spool, long bytes) {
        onDisk.add(spool, bytes, Spool::waitsForClient).forEach(Spool::evict);
        return !onDisk.isOverdrawn();
    }

    void freeDisk(Spool spool) {
        onDisk.remove(spool);
    }
}
