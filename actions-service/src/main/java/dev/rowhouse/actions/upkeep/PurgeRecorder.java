package dev.rowhouse.actions.upkeep;

import dev.rowhouse.actions.event.Recorder;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.platform.trash.Purged;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Notes what has been purged. Its history may be long, so {@link PurgedHistoryQueue} removes it apart from the event log. */
@Singleton
final class PurgeRecorder implements Recorder {

    private final Database database;
    private final Tenants tenants;
    private final PurgedHistoryQueue forgetter;

    PurgeRecorder(Database database, Tenants tenants, PurgedHistoryQueue forgetter) {
        this.database = database;
        this.tenants = tenants;
        this.forgetter = forgetter;
    }

    @Override
    public Uni<Integer> record(Sql events) {
        String tenant = Tenant.current().id();
        Runnable start = () ->
                Async.future(() -> tenants.runQuietly(tenant, "Forgetting what was purged", forgetter::forgetAll));
        return database.execute(Sql.of("""
                        insert into actions.purged (workspace_id, database_id, table_id, type, item_id, row_ids)
                        select workspace_id, database_id, table_id, type, id, coalesce(row_ids, '{}') from (?) purged""", Purged.among(events))).invoke(noted -> {
            if (noted > 0) {
                database.afterCommit(start);
            }
        });
    }
}
