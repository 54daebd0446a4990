package dev.rowhouse.rows.read;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.counter.DeltaCounter;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The number of live rows in each table. Rows change so often that the deltas of those just written are folded early. */
@Singleton
public final class RowCounts {
    @Produces
    static final DeltaCounter COUNTER = new DeltaCounter("data.row_count", "table_id");

    private final Database database;
    private final Tenants tenants;
    private final Map<String, Set<Long>> changedTables = new ConcurrentHashMap<>();

    RowCounts(Database database, Tenants tenants) {
        this.database = database;
        this.tenants = tenants;
    }

    static Sql query(TableId table) {
        return COUNTER.count(Sql.of("table_id = ?", table.literal()));
    }

    public void noteChange(TableId table) {
        changedTables
                .computeIfAbsent(Tenant.current().id(), tenant -> ConcurrentHashMap.newKeySet())
                .add(table.value());
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> foldChanged() {
        return Async.forEach(List.copyOf(changedTables.keySet()), tenant -> {
            Sql fold = COUNTER.fold(Sql.of("table_id = any(?)", Sql.ids(requireNonNull(changedTables.remove(tenant)))));
            return tenants.runQuietly(
                    tenant, "Folding row counts", () -> database.execute(fold).replaceWithVoid());
        });
    }
}
