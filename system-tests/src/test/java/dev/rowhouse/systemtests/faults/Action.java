package dev.rowhouse.systemtests.faults;

import dev.rowhouse.systemtests.client.Reply;
import java.util.function.Supplier;

/**
 * A request that a {@link Clerk} makes.
 *
 * @param after what the table shows if it takes effect, which always differs from what it showed before
 * @param noteEffect keeps the clerk's other records in step
 */
record Action(String name, Supplier<Reply> request, Ledger after, Runnable noteEffect) {}
