package dev.rowhouse.rows.table;

import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.Restriction;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds out what callers may do with a table and what they see of it, and remembers it for one access epoch. */
@Singleton
final class PermissionCache {
    /** Bounded by the fields that restrictions list, and so by memory. */
    private static final int CACHED_WEIGHT = 200_000;

    private static final int WEIGHT_OF_A_PERMIT = 4;

    private static final Set<Operation> WRITES_WITH_REPLIES =
            Set.of(Operation.CREATE_ROW, Operation.UPDATE_ROW, Operation.MOVE_ROW);

    private final Database database;
    private final TableModelCache models;
    private final Permissions permissions;
    private final Restrictions restrictions;

    /** Refusals are not kept. */
    private final Cache<Key, Permit> permits = Caches.builder()
            .maximumWeight(CACHED_WEIGHT)
            .<Key, Permit>weigher(
                    (key, permit) -> WEIGHT_OF_A_PERMIT + permit.restriction().size())
            .build();

    PermissionCache(Database database, TableModelCache models, Permissions permissions, Restrictions restrictions) {
        this.database = database;
        this.models = models;
        this.permissions = permissions;
        this.restrictions = restrictions;
    }

    /** What was true last time. Only the guard can tell whether it still is. */
    Optional<Access> cached(Actor actor, Operation operation, TableId id) {
        Permit permit = permits.getIfPresent(Key.of(actor, operation, id));
        return permit == null
                ? Optional.empty()
                : models.cached(id).filter(permit::fits).map(table -> access(table, permit));
    }

    /** What is true now. Fails if the operation is not allowed. */
    Uni<Access> resolve(Caller caller, Operation operation, TableId id) {
        Key key = Key.of(caller.actor(), operation, id);
        return current(caller, id)
                .chain(now -> known(key, now)
                        .map(Async::item)
                        .orElseGet(() -> permissions
                                .require(caller, operation, Scope.of(now.table().model()))
                                .chain(grant -> keep(caller, key, now, grant))));
    }

    /** The same for many, in one call to permissions-service at most. Those who are not allowed are left out. */
    Uni<Map<Actor, Access>> resolveAll(Caller asking, Set<Actor> actors, Operation operation, TableId id) {
        return current(asking, id).chain(now -> {
            Map<Actor, Access> allowed = new HashMap<>();
            actors.forEach(
                    actor -> known(Key.of(actor, operation, id), now).ifPresent(access -> allowed.put(actor, access)));
            List<Actor> unknown =
                    actors.stream().filter(actor -> !allowed.containsKey(actor)).toList();
            if (unknown.isEmpty()) {
                return Async.item(allowed);
            }
            return permissions
                    .grantsFor(unknown, operation, Scope.of(now.table().model()))
                    .chain(grants -> Async.forEach(
                            grants.entrySet(),
                            grant -> keep(asking, Key.of(grant.getKey(), operation, id), now, grant.getValue())
                                    .invoke(access -> allowed.put(grant.getKey(), access))))
                    .replaceWith(allowed);
        });
    }

    /** The whole table as it is now. Nobody's permission is asked. */
    Uni<Access> current(Caller caller, TableId id) {
        Sql stamps = Sql.of("""
                select version, epoch from catalog.table_versions join permissions.access_epochs using (workspace_id)
                where id = ?""", id.value());
        return database.find(stamps, row -> row)
                // A new tenant has no catalog, and so no tables, until schema-service first touches it.
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE))
                .recoverWithItem(Optional.empty())
                .map(found -> found.orElseThrow(id::missing))
                .chain(now -> models.load(caller, id, now.getLong(0))
                        .map(table -> new Access(table, now.getLong(1), true, true)));
    }

    private Optional<Access> known(Key key, Access now) {
        return Optional.ofNullable(permits.getIfPresent(key))
                .filter(permit -> permit.epoch() == now.epoch() && permit.fits(now.table()))
                .map(permit -> access(now.table(), permit));
    }

    private Uni<Access> keep(Caller caller, Key key, Access now, Grant grant) {
        TableModel model = now.table().model();
        return restrictions
                .of(caller, grant.visibility(), model)
                .chain(restriction -> mayRead(key, model)
                        .map(readable -> new Permit(
                                grant.accessEpoch(),
                                grant.visibility().unrestricted(),
                                readable,
                                model.version(),
                                restriction)))
                .invoke(permit -> permits.put(key, permit))
                .map(permit -> access(now.table(), permit));
    }

    /** Only an API token can have a right to write without the right to read. */
    private Uni<Boolean> mayRead(Key key, TableModel model) {
        return key.actor().apiKey() == null || !WRITES_WITH_REPLIES.contains(key.operation())
                ? Async.item(true)
                : permissions
                        .grantsFor(List.of(key.actor()), Operation.READ_ROW, Scope.of(model))
                        .map(grants -> !grants.isEmpty());
    }

    private Access access(PreparedTable whole, Permit permit) {
        return new Access(
                models.visiblePart(whole, permit.restriction()),
                permit.epoch(),
                permit.unrestricted(),
                permit.readable());
    }

    private record Key(String tenant, Actor actor, Operation operation, TableId table) {
        static Key of(Actor actor, Operation operation, TableId table) {
            return new Key(Tenant.current().id(), actor, operation, table);
        }
    }

    /** @param version of the table that the restriction was worked out for */
    private record Permit(long epoch, boolean unrestricted, boolean readable, long version, Restriction restriction) {
        /** A restriction says nothing about a field that was added later. */
        boolean fits(PreparedTable table) {
            return unrestricted || table.model().version() == version;
        }
    }
}
