package dev.rowhouse.rows.table;

import static java.util.stream.Collectors.toSet;

import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The only way to a table's rows, and the rows' half of the version guard. Work runs on the cached model and the
 * cached permission, and its statement checks both. No cache is trusted: a failure stands only once they are known to
 * have been current, and otherwise the work runs again on fresh ones.
 */
@Singleton
public final class TableAccess {
    private static final int OPTIMISTIC_ATTEMPTS = 2;
    private static final int DEADLOCK_RETRIES = 2;

    private final Database database;
    private final TableModels models;
    private final Permissions permissions;
    /** The access epoch at which each grant was given. Refusals are not kept. */
    private final Cache<GrantKey, Long> grants =
            Caches.builder().maximumSize(50_000).build();

    TableAccess(Database database, TableModels models, Permissions permissions) {
        this.database = database;
        this.models = models;
        this.permissions = permissions;
    }

    /** For work that writes with one statement at most. When the caches are warm, that is the only round trip. */
    public <T> Uni<T> optimistically(
            Caller caller, Operation operation, TableId table, Function<OpenTable, Uni<T>> work) {
        Request<T> request = new Request<>(caller, operation, table, work);
        if (database.inTransaction()) {
            return resolve(request).chain(() -> pinned(request));
        }
        return cachedOrResolved(request).chain(access -> attempt(request, access, 1));
    }

    /** For work of several statements: a transaction during which the table's schema cannot change. */
    public <T> Uni<T> inTransaction(
            Caller caller, Operation operation, TableId table, Function<OpenTable, Uni<T>> work) {
        Request<T> request = new Request<>(caller, operation, table, work);
        return resolve(request).chain(() -> pinned(request));
    }

    private <T> Uni<T> attempt(Request<T> request, Access access, int number) {
        return Uni.createFrom()
                .deferred(() -> request.work().apply(new OpenTable(request.caller(), access.table(), access.guard())))
                .onFailure(TableAccess::staleModelCouldExplain)
                .recoverWithUni(failure -> resolve(request).chain(current -> {
                    if (current.guard().equals(access.guard())) {
                        return Async.failure(failure);
                    }
                    // Schema changes that keep coming must not starve the request, so in the end it holds them off.
                    return number < OPTIMISTIC_ATTEMPTS ? attempt(request, current, number + 1) : pinned(request);
                }));
    }

    private <T> Uni<T> pinned(Request<T> request) {
        Uni<T> attempt = database.transaction(() -> pin(request, Set.of(request.table()))
                .chain(access -> request.work().apply(new OpenTable(request.caller(), access.table(), Sql.TRUE))));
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
                .chain(() -> resolve(request))
                .chain(access -> {
                    Set<TableId> needed = access.table().model().linkedTables().collect(toSet());
                    return held.containsAll(needed)
                            ? Async.item(access)
                            : pin(
                                    request,
                                    Stream.concat(held.stream(), needed.stream())
                                            .collect(toSet()));
                });
    }

    private Uni<Access> cachedOrResolved(Request<?> request) {
        Long epoch = grants.getIfPresent(request.grantKey());
        Optional<PreparedTable> table = models.cached(request.table());
        return epoch != null && table.isPresent() ? Async.item(new Access(table.get(), epoch)) : resolve(request);
    }

    private Uni<Access> resolve(Request<?> request) {
        Sql stamps = Sql.of("""
                select version, epoch from catalog.table_versions join permissions.access_epochs using (workspace_id)
                where id = ?""", request.table().value());
        return database.find(stamps, row -> new Stamps(row.getLong(0), row.getLong(1)))
                // A new tenant has no catalog, and so no tables, until schema-service first touches it.
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE))
                .recoverWithItem(Optional.empty())
                .map(found -> found.orElseThrow(request.table()::missing))
                .chain(now -> models.load(request.caller(), request.table(), now.version())
                        .chain(table ->
                                permit(request, table.model(), now.epoch()).map(epoch -> new Access(table, epoch))));
    }

    private Uni<Long> permit(Request<?> request, TableModel model, long currentEpoch) {
        GrantKey key = request.grantKey();
        if (Objects.equals(grants.getIfPresent(key), currentEpoch)) {
            return Async.item(currentEpoch);
        }
        return permissions
                .require(request.caller(), request.operation(), Scope.of(model))
                .map(Grant::accessEpoch)
                .invoke(epoch -> grants.put(key, epoch));
    }

    /** These failures also prove that nothing was written, which a lost connection does not. */
    private static boolean staleModelCouldExplain(Throwable failure) {
        return failure instanceof RowhouseException
                || SqlFailures.state(failure).matches("(0A|22|42)...");
    }

    private record Request<T>(Caller caller, Operation operation, TableId table, Function<OpenTable, Uni<T>> work) {
        GrantKey grantKey() {
            return new GrantKey(Tenant.current().id(), caller.actor(), operation, table);
        }
    }

    private record GrantKey(String tenant, Actor actor, Operation operation, TableId table) {}

    private record Stamps(long version, long epoch) {}

    private record Access(PreparedTable table, long epoch) {
        /** The version is in the text, so a statement that was prepared for another version is never reused. */
        Sql guard() {
            TableModel model = table.model();
            return Sql.of(
                    """
                    (select version from catalog.table_versions where id = ?) = ?
                    and (select epoch from permissions.access_epochs where workspace_id = ?) = ?""", model.id().literal(), Sql.literal(model.version()), Sql.literal(model.workspaceId()), epoch);
        }
    }
}
