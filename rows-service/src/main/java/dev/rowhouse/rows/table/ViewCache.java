package dev.rowhouse.rows.table;

import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.VersionedView;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Finds a table's view: in this process, then in Redis, then at schema-service. */
@Singleton
final class ViewCache {
    /** Bounded by fields' options, since they are what takes the memory. */
    private static final int CACHED_OPTIONS = 40_000;

    private static final int WEIGHT_OF_A_VIEW = 4;

    private final Cache<Key, VersionedView> local = Caches.builder()
            .maximumWeight(CACHED_OPTIONS)
            .<Key, VersionedView>weigher((key, view) ->
                    WEIGHT_OF_A_VIEW + view.definition().fieldOptions().size())
            .build();
    private final Database database;
    private final RedisModelCache shared;
    private final ServiceClient services;

    ViewCache(Database database, RedisModelCache shared, ServiceClient services) {
        this.database = database;
        this.shared = shared;
        this.services = services;
    }

    /** Whichever version was seen last, if it was read against this model. Only the guard can tell whether it holds. */
    Optional<VersionedView> cached(TableModel table, long id) {
        return Optional.ofNullable(local.getIfPresent(new Key(Tenant.current().id(), table.id(), id)))
                .filter(view -> view.tableVersion() == table.version());
    }

    /** Empty if the table has no such live view. It may have been read against a later version of the table. */
    Uni<Optional<VersionedView>> current(Caller caller, TableModel table, long id) {
        Sql query = Sql.of(
                "select version from catalog.view_tables where id = ? and table_id = ?",
                id,
                table.id().value());
        return database.find(query, row -> row.getLong(0))
                .chain(version -> version.isEmpty()
                        ? Async.item(Optional.<VersionedView>empty())
                        : load(caller, table, id, version.get()).map(Optional::of))
                .onFailure(failure -> failure instanceof RowhouseException error
                        && error.code() == ErrorCode.ERROR_VIEW_DOES_NOT_EXIST)
                .recoverWithItem(Optional.empty());
    }

    private Uni<VersionedView> load(Caller caller, TableModel table, long id, long version) {
        String path = "/internal/tables/" + table.id() + "/views/" + id;
        return cached(table, id)
                .filter(known -> known.version() == version)
                .map(Async::item)
                .orElseGet(() -> shared.load(
                                name(table.id(), table.version(), id, version),
                                VersionedView.class,
                                () -> services.get(caller, Service.SCHEMA, path, VersionedView.class),
                                found -> name(table.id(), found.tableVersion(), id, found.version()))
                        .invoke(view -> local.put(new Key(Tenant.current().id(), table.id(), id), view)));
    }

    private static String name(TableId table, long tableVersion, long id, long version) {
        return TableModelCache.name(table, tableVersion) + ":view:" + id + ":" + version;
    }

    private record Key(String tenant, TableId table, long view) {}
}
