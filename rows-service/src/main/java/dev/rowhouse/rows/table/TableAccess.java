package dev.rowhouse.rows.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.Restriction;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.load.TableLimiter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The only way to a table's rows, and the rows' half of the version guard. Work is given just the part of the table
 * that its caller may see. It runs on the cached model, view and permission, and its statement checks them all. No
 * cache is trusted: a failure stands only once they are known to have been current, and otherwise the work runs again
 * on fresh ones.
 */
@Singleton
public record TableAccess(
        Database database, TableModelCache models, ViewCache views, PermissionCache permits, TableLimiter limiter) {
    private static final int OPTIMISTIC_ATTEMPTS = 2;
    private static final int DEADLOCK_RETRIES = 2;

    /** For work that writes with one statement at most. When the caches are warm, that is the only round trip. */
    public <T> Uni<T> optimistically(
            Caller caller, Operation operation, TableId table, Function<OpenTable, Uni<T>> work) {
        return optimistically(caller, operation, table, Optional.empty(), work);
    }

    /** The same through a view, which the work finds in {@link OpenTable#view} and which the guard covers too. */
    public <T> Uni<T> optimistically(
            Caller caller,
            Operation operation,
            TableId table,
            Optional<Long> viewId,
            Function<OpenTable, Uni<T>> work) {
        Request<T> request = new Request<>(caller, table, () -> resolve(caller, operation, table, viewId), work);
        return cachedOrResolved(request, operation, viewId)
                .chain(access -> database.inTransaction()
                        ? pinned(request)
                        : attempt(request, access, 1)
                                // A write that adds links can deadlock with a change of the link field.
                                .onFailure(SqlFailures.is(SqlFailures.DEADLOCK))
                                .recoverWithUni(() -> pinned(request)));
    }

    /** For work of several statements: a transaction during which the table's schema cannot change. */
    public <T> Uni<T> inTransaction(
            Caller caller, Operation operation, TableId table, Function<OpenTable, Uni<T>> work) {
        return inTransaction(caller, operation, table, Optional.empty(), work);
    }

    /** The same through a view, as it is when the transaction starts. */
    public <T> Uni<T> inTransaction(
            Caller caller,
            Operation operation,
            TableId table,
            Optional<Long> viewId,
            Function<OpenTable, Uni<T>> work) {
        Request<T> request = new Request<>(caller, table, () -> resolve(caller, operation, table, viewId), work);
        // Other services are asked before a connection and a lock are held, and a stranger gets to hold neither.
        return cachedOrResolved(request, operation, viewId).chain(() -> pinned(request));
    }

    /** Opens the whole table and asks nobody's permission: for another service that has decided who gets the result. */
    public <T> Uni<T> forService(Caller caller, TableId table, Function<OpenTable, Uni<T>> work) {
        Request<T> request = new Request<>(caller, table, () -> permits.current(caller, table), work);
        return request.resolve().chain(access -> attempt(request, access, 1));
    }

    /** Those of the actors who are allowed the operation now, in groups whose members all see the same. */
    public Uni<Collection<List<Actor>>> audiences(
            Caller asking, Set<Actor> actors, Operation operation, TableId table) {
        return permits.resolveAll(asking, actors, operation, table)
                .map(allowed -> allowed.keySet().stream()
                        .collect(groupingBy(actor -> new Audience(
                                requireNonNull(allowed.get(actor))
                                        .table()
                                        .model()
                                        .restriction(),
                                actor.visit())))
                        .values());
    }

    private <T> Uni<T> attempt(Request<T> request, Access access, int number) {
        return limiter.take(request.table(), () -> request.run(access, access.guard()))
                .onFailure(TableAccess::staleModelCouldExplain)
                .recoverWithUni(failure -> request.resolve().chain(current -> {
                    if (current.guard().equals(access.guard())) {
                        return Async.failure(
                                MissingColumns.explain(failure, access.table().model()));
                    }
                    // Schema changes that keep coming must not starve the request, so in the end it holds them off.
                    return number < OPTIMISTIC_ATTEMPTS ? attempt(request, current, number + 1) : pinned(request);
                }));
    }

    private <T> Uni<T> pinned(Request<T> request) {
        Uni<T> attempt = limiter.take(
                request.table(),
                () -> database.transaction(() -> pin(request, Set.of(request.table()))
                        .chain(access -> request.run(access, Sql.TRUE)
                                .onFailure()
                                .transform(failure -> MissingColumns.explain(
                                        failure, access.table().model())))));
        // Writers at the two ends of a link can deadlock. Postgres rolls one back, and it can simply go again.
        return database.inTransaction()
                ? attempt
                : attempt.onFailure(SqlFailures.is(SqlFailures.DEADLOCK))
                        .retry()
                        .atMost(DEADLOCK_RETRIES);
    }

    /** The model rests on the linked tables too, and which those are is certain only once the locks are held. */
    private Uni<Access> pin(Request<?> request, Set<TableId> known) {
        Set<TableId> held = new HashSet<>(known);
        models.cached(request.table())
                .ifPresent(table -> table.model().linkedTables().forEach(held::add));
        return database.executeOnce(Sql.of(
                        "lock table ? in access share mode",
                        Sql.list(held.stream().map(TableId::table))))
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE))
                .transform(gone -> request.table().missing())
                .chain(request::resolve)
                .chain(access -> {
                    Set<TableId> needed =
                            access.table().model().whole().linkedTables().collect(toSet());
                    return held.containsAll(needed)
                            ? Async.item(access)
                            : pin(
                                    request,
                                    Stream.concat(held.stream(), needed.stream())
                                            .collect(toSet()));
                });
    }

    private Uni<Access> cachedOrResolved(Request<?> request, Operation operation, Optional<Long> viewId) {
        return permits.cached(request.caller().actor(), operation, request.table())
                .map(access -> access.through(
                        viewId.flatMap(id -> views.cached(access.table().model(), id))))
                .filter(access -> access.view().isPresent() == viewId.isPresent())
                .map(Async::item)
                .orElseGet(request::resolve);
    }

    /** A view must go with its model, so if the table changes between the two, both are read again. */
    private Uni<Access> resolve(Caller caller, Operation operation, TableId table, Optional<Long> viewId) {
        return permits.resolve(caller, operation, table).chain(access -> {
            TableModel model = access.table().model();
            return viewId.isEmpty()
                    ? Async.item(access)
                    : views.current(caller, model, viewId.get())
                            .chain(view -> view.isEmpty() || view.get().tableVersion() == model.version()
                                    ? Async.item(access.through(view))
                                    : resolve(caller, operation, table, viewId));
        });
    }

    /** These failures also prove that nothing was written, which a lost connection does not. */
    private static boolean staleModelCouldExplain(Throwable failure) {
        return failure instanceof RowhouseException
                || SqlFailures.state(failure).matches("(0A|22|42)...");
    }

    private record Request<T>(
            Caller caller, TableId table, Supplier<Uni<Access>> resolver, Function<OpenTable, Uni<T>> work) {
        Uni<Access> resolve() {
            return resolver.get();
        }

        Uni<T> run(Access access, Sql guard) {
            return Uni.createFrom().deferred(() -> work.apply(new OpenTable(caller, access, guard)));
        }
    }

    private record Audience(
            Restriction restriction, @Nullable Visit visit) {}
}
