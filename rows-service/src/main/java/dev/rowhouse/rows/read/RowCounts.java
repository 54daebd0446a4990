package dev.rowhouse.rows.read;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Exact counts without a scan: triggers write a delta for each change, and this folds them up so that sums stay short. */
@Singleton
public final class RowCounts {
    private final Database database;
    private final Tenants tenants;
    private final Map<String, Set<Long>> changedTables = new ConcurrentHashMap<>();

    RowCounts(Database database, Tenants tenants) {
        this.database = database;
        this.tenants = tenants;
    }

    static Sql query(TableId table) {
        return Sql.of(
                "select coalesce(sum(delta), 0)::bigint as count from data.row_count where table_id = ?",
                table.literal());
    }

    public void noteChange(TableId table) {
        changedTables
                .computeIfAbsent(Tenant.current().id(), tenant -> ConcurrentHashMap.newKeySet())
                .add(table.value());
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> foldChanged() {
        return Async.inTurn(List.copyOf(changedTables.keySet()), tenant -> {
            Sql tables = Sql.of("select unnest(?)", Sql.ids(requireNonNull(changedTables.remove(tenant))));
            return tenants.runQuietly(tenant, "Folding row counts", () -> fold(tables));
        });
    }

    /** For deltas that this process did not see being written: by plain SQL, or before a restart. */
    @Scheduled(every = "5m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> foldAll() {
        Sql tables = Sql.of("select table_id from data.row_count group by table_id having count(*) > 1");
        return tenants.forEach("Folding row counts", () -> fold(tables));
    }

    private Uni<Void> fold(Sql tables) {
        return database.execute(Sql.of("""
                with folded as (
                    delete from data.row_count where ctid = any(array(
                        select ctid from data.row_count where table_id in (?) for update skip locked))
                    returning *)
                insert into data.row_count select table_id, sum(delta) from folded group by table_id""", tables)).replaceWithVoid();
    }
}
