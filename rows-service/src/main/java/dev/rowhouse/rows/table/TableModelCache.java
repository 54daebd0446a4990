package dev.rowhouse.rows.table;

import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.Restriction;
import dev.rowhouse.model.table.TableDefinition;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Finds a table's model: in this process, then in Redis, then at schema-service. */
@Singleton
final class TableModelCache {
    /** Bounded by fields, since they are what takes the memory. */
    private static final int CACHED_FIELDS = 40_000;

    private static final int WEIGHT_OF_A_TABLE = 4;

    private final Cache<Key, PreparedTable> local = Caches.builder()
            .maximumWeight(CACHED_FIELDS)
            .<Key, PreparedTable>weigher((key, table) ->
                    WEIGHT_OF_A_TABLE + table.model().whole().fields().size())
            .build();
    private final RedisModelCache shared;
    private final ServiceClient services;
    private final FieldTypes types;

    TableModelCache(RedisModelCache shared, ServiceClient services, FieldTypes types) {
        this.shared = shared;
        this.services = services;
        this.types = types;
    }

    /** Whichever version was seen last. */
    Optional<PreparedTable> cached(TableId table) {
        return Optional.ofNullable(local.getIfPresent(new Key(Tenant.current().id(), table, Restriction.NONE)));
    }

    /** Callers who see the same share one. */
    PreparedTable visiblePart(PreparedTable whole, Restriction restriction) {
        if (restriction.equals(Restriction.NONE)) {
            return whole;
        }
        Key key = new Key(Tenant.current().id(), whole.model().id(), restriction);
        PreparedTable part = local.getIfPresent(key);
        if (part == null || part.model().version() != whole.model().version()) {
            part = new PreparedTable(whole.model().visibleTo(restriction));
            local.put(key, part);
        }
        return part;
    }

    /** This version, or one that has replaced it meanwhile. */
    Uni<PreparedTable> load(Caller caller, TableId table, long version) {
        return cached(table)
                .filter(known -> known.model().version() == version)
                .map(Async::item)
                .orElseGet(() -> shared.load(
                                name(table, version),
                                TableDefinition.class,
                                () -> fetch(caller, table),
                                found -> name(table, found.version()))
                        .map(this::keep));
    }

    private Uni<TableDefinition> fetch(Caller caller, TableId table) {
        return services.get(caller, Service.SCHEMA, "/internal/tables/" + table + "/definition", TableDefinition.class);
    }

    static String name(TableId table, long version) {
        return "table:" + table + ":" + version;
    }

    private PreparedTable keep(TableDefinition definition) {
        PreparedTable table = new PreparedTable(new TableModel(definition, types));
        local.put(new Key(Tenant.current().id(), definition.id(), Restriction.NONE), table);
        return table;
    }

    private record Key(String tenant, TableId table, Restriction restriction) {}
}
