package dev.rowhouse.platform.database;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.RequestEffects;
import dev.rowhouse.platform.Statements;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.SqlClient;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.SqlResult;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * The bound tenant's database. A statement joins the transaction that its request has open, as entities do;
 * otherwise it commits by itself.
 */
@Singleton
public record Database(Transactions transactions) {
    private static final String OPEN_TRANSACTION = "rowhouse.transaction";

    /** Runs the work in a transaction, or as part of the one that is open. */
    public <T> Uni<T> transaction(Supplier<Uni<T>> work) {
        return Async.uni(() -> Async.future(() -> inTransaction() ? work.get() : begin(transactions, work)));
    }

    /** A transaction that can go on after a failed statement, by rolling back to a savepoint. It has no entities. */
    public <T> Uni<T> withSavepoints(Supplier<Uni<T>> work) {
        return Async.uni(() -> Async.future(() -> begin(new PlainTransactions(), work)));
    }

    /** A read-only transaction whose statements all see the same moment. */
    public <T> Uni<T> snapshot(Supplier<Uni<T>> work) {
        return transaction(() -> executeOnce(Sql.of("set transaction isolation level repeatable read, read only"))
                .chain(work::get));
    }

    /**
     * A transaction for reads that may take long. Postgres stops each at the limit, or as soon as the subscriber cancels,
     * as happens when a client hangs up. Each is planned for its own parameters, which decide whether an index pays.
     */
    public <T> Uni<T> interruptibly(Duration limit, Supplier<Uni<T>> reads) {
        Interruption interruption = new Interruption();
        Sql settings = Sql.of(
                "set local statement_timeout = ?; set local plan_cache_mode = force_custom_plan",
                Sql.literal(limit.toMillis()));
        return transaction(() -> executeOnce(settings)
                        .chain(() -> interruption.begin(
                                        requireNonNull(openTransaction()).connection())
                                ? reads.get()
                                : Async.<T>failure(new CancellationException()))
                        .eventually(() -> Async.uni(interruption::end)))
                .onCancellation()
                .invoke(interruption::request);
    }

    /** Writes the open transaction's entities and forgets them, so that what follows loads them afresh. */
    public Uni<Void> flushAndClear() {
        return transactions.flushAndClear();
    }

    public boolean inTransaction() {
        return openTransaction() != null;
    }

    /** Runs the task once the open transaction has committed, or at once if there is none. */
    public void afterCommit(Runnable task) {
        OpenTransaction open = openTransaction();
        if (open == null) {
            task.run();
        } else {
            open.afterCommit().add(task);
        }
    }

    /** Holds a lock with this name until the open transaction ends. */
    public Uni<Integer> lock(String name) {
        return execute(Sql.of("select pg_advisory_xact_lock(hashtextextended(?, 0))::text", name));
    }

    /** Gives the number of rows that the statement affected. */
    public Uni<Integer> execute(Sql sql) {
        return onClient(sql, client -> Statements.run(client, sql)).map(SqlResult::rowCount);
    }

    /** For DDL and the like: takes no parameters, may hold several statements or none, and is not kept as a prepared one. */
    public Uni<Void> executeOnce(Sql sql) {
        // The driver never completes a query that holds no statement.
        if (sql.text().chars().allMatch(character -> character == ';' || Character.isWhitespace(character))) {
            return Async.done();
        }
        return onClient(sql, client -> client.query(sql.text()).execute()).replaceWithVoid();
    }

    public <T> Uni<List<T>> list(Sql sql, Function<Row, T> reader) {
        return onClient(sql, client -> Statements.run(client, sql))
                .map(rows -> rows.stream().map(reader).toList());
    }

    public <T> Uni<Optional<T>> find(Sql sql, Function<Row, T> reader) {
        return list(sql, reader).map(found -> found.stream().findFirst());
    }

    /** For a statement that always gives one row. */
    public <T> Uni<T> one(Sql sql, Function<Row, T> reader) {
        return find(sql, reader).map(Optional::orElseThrow);
    }

    /** Hands each row to the collector as it arrives, and keeps none itself. */
    public <T> Uni<T> collect(Sql sql, Collector<Row, ?, T> collector) {
        return onClient(
                        sql,
                        client -> client.preparedQuery(sql.text())
                                .collecting(collector)
                                .execute(Statements.parameters(sql)))
                .map(SqlResult::value);
    }

    private static <T> Uni<T> begin(Transactions transactions, Supplier<Uni<T>> work) {
        List<Runnable> afterCommit = new ArrayList<>();
        AtomicBoolean committing = new AtomicBoolean();
        RequestEffects effects = RequestEffects.current();
        return transactions
                .open(connection -> {
                    ContextLocals.put(OPEN_TRANSACTION, new OpenTransaction(connection, afterCommit));
                    return work.get().invoke(() -> committing.set(true));
                })
                .onItemOrFailure()
                .invoke((result, failure) -> {
                    if (committing.get()) {
                        noteCommit(effects, failure);
                    }
                })
                .eventually(() -> {
                    ContextLocals.remove(OPEN_TRANSACTION);
                })
                .invoke(() -> afterCommit.forEach(Runnable::run));
    }

    private static <T> Uni<T> onClient(Sql sql, Function<SqlClient, Future<T>> statement) {
        return Async.uni(() -> {
            Tenant tenant = Tenant.current();
            OpenTransaction open = openTransaction();
            return open == null ? byItself(tenant, sql, statement) : statement.apply(open.connection());
        });
    }

    /**
     * Never through the pool's own queries. When one of those has waited too long, the driver fails it twice, with
     * "Result is already complete", or loses the connection that comes too late.
     */
    private static <T> Future<T> byItself(Tenant tenant, Sql sql, Function<SqlClient, Future<T>> statement) {
        RequestEffects effects = RequestEffects.current();
        boolean reads = sql.text().startsWith("select");
        return tenant.pool()
                .use(pool -> pool.withConnection(connection -> reads
                        ? statement.apply(connection)
                        : statement.apply(connection).andThen(outcome -> noteCommit(effects, outcome.cause()))));
    }

    /** A commit whose answer was lost may have happened. */
    private static void noteCommit(RequestEffects effects, @Nullable Throwable failure) {
        if (failure == null || !SqlFailures.isRefusal(failure)) {
            effects.note();
        }
    }

    private static @Nullable OpenTransaction openTransaction() {
        return Async.context().getLocal(OPEN_TRANSACTION);
    }

    private record OpenTransaction(SqlConnection connection, List<Runnable> afterCommit) {}
}
