package dev.rowhouse.schema.storage;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jboss.logging.Logger;

/**
 * Works through more tables than one transaction can lock. Postgres has one lock table for all sessions, whose size is
 * fixed at its start, so a batch that does not fit is tried again at half the size, and the rest keep to that.
 */
public final class LockBatches {
    /** A table takes some 20 locks with its indexes, triggers and defaults. By default the server has 6,400 or more. */
    public static final int TABLES = 50;

    /** SQL for how many tables take a quarter of this server's locks at most. A batch that takes all fails others too. */
    public static final Sql FITTING = Sql.of(
            "least(?, 1 + current_setting('max_locks_per_transaction')::bigint * current_setting('max_connections')::bigint / 80)",
            Sql.literal(TABLES));

    private static final Logger LOG = Logger.getLogger(LockBatches.class);
    private static final String OUT_OF_MEMORY = "53200";

    private int size = TABLES;

    /** Starts with batches of the {@link #FITTING} size. */
    public static Uni<LockBatches> fitting(Database database) {
        LockBatches batches = new LockBatches();
        return database.one(Sql.of("select (?)::integer", FITTING), row -> row.getInteger(0))
                .invoke(fitting -> batches.size = fitting)
                .replaceWith(batches);
    }

    /**
     * Hands the items to the work in order, a batch at a time. Use one instance for all the calls of one job.
     *
     * @param transaction commits a batch or, if it fails, changes nothing; so no transaction may be open around this
     */
    public <T> Uni<Void> run(List<T> items, Function<List<T>, Uni<?>> transaction) {
        AtomicInteger done = new AtomicInteger();
        return Async.repeatUntil(() -> attempt(items.subList(done.get(), items.size()), transaction)
                .map(count -> done.addAndGet(count) == items.size()));
    }

    /** Gives how many of the items are done. */
    private <T> Uni<Integer> attempt(List<T> rest, Function<List<T>, Uni<?>> transaction) {
        List<T> batch = rest.subList(0, Math.min(size, rest.size()));
        if (batch.isEmpty()) {
            return Async.item(0);
        }
        return Async.done()
                .call(() -> transaction.apply(batch))
                .replaceWith(batch.size())
                .onFailure(SqlFailures.is(OUT_OF_MEMORY))
                .recoverWithUni(() -> shrinkBelow(batch.size()));
    }

    private Uni<Integer> shrinkBelow(int tooMany) {
        if (tooMany == 1) {
            return Async.failure(
                    ErrorCode.MAX_LOCKS_PER_TRANSACTION_EXCEEDED.because(
                            "Postgres ran out of locks for a single table. Raise max_locks_per_transaction and restart Postgres."));
        }
        size = tooMany / 2;
        LOG.infof("Postgres ran out of locks for %d tables. Going on with %d at a time.", tooMany, size);
        return Async.item(0);
    }
}
