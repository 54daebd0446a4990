package dev.rowhouse.platform.queue;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import java.time.Duration;

/**
 * A kind of background work, as a bean. Its items are the rows of a table with the columns {@code id}, {@code due_on} and
 * {@code lease}, and {@link QueueRunner} hands each one that is due to {@link #process}. Work that has no table of its own
 * extends {@link TaskQueue}.
 */
public interface WorkQueue {
    Sql table();

    /** Holds for the rows that have work to be done, now or later. */
    Sql hasWork();

    /** When a row may be taken. It is never before {@code due_on}, which is also when the row's lease ends. */
    default Sql dueOn() {
        return Sql.of("due_on");
    }

    /** How many items one process works on at a time. The tenants share them in rotation. */
    int atOnce();

    default int atOncePerTenant() {
        return atOnce();
    }

    /** How long an item stays with a process that has died. A living one keeps renewing its lease. */
    default Duration lease() {
        return Duration.ofSeconds(15);
    }

    /** How long an item waits after {@link #process} has failed. */
    default Duration waitAfterFault() {
        return Duration.ofSeconds(2);
    }

    /** False if this process has nothing to do with the queue. */
    default boolean enabled() {
        return true;
    }

    /**
     * Works on one item, with its tenant bound, and gives how long the item then waits if it still has work. After a crash
     * it is called again. What must happen only once goes in a transaction that depends on {@link Lease#isHeld}.
     */
    Uni<Duration> process(Lease lease);

    /** Deletes what is no longer needed. It is called at each sweep of a tenant. */
    default Uni<?> prune() {
        return Async.done();
    }
}
