package dev.rowhouse.actions.upkeep;

import dev.rowhouse.actions.event.Recorder;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.queue.QueueRunner;
import dev.rowhouse.platform.trash.Purged;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;

/** Notes what has been purged. Its history may be long, so {@link PurgedHistoryQueue} removes it apart from the event log. */
@Singleton
@Priority(-1)
record PurgeRecorder(QueueRunner queues) implements Recorder {
    /** Most tables of a large database have no history, and are passed over. So this comes after the other recorders. */
    @Override
    public List<Sql> statements(Sql events) {
        return List.of(Sql.of("""
                insert into actions.purged (workspace_id, database_id, table_id, type, item_id, row_ids)
                select workspace_id, database_id, table_id, type, id, coalesce(row_ids, '{}') from (?) gone
                where type <> 'table' or exists (
                    select from actions.action
                    where (workspace_id, database_id, table_id) = (gone.workspace_id, gone.database_id, gone.table_id)
                ) or exists (
                    select from actions.row_event
                    where (workspace_id, database_id, table_id) = (gone.workspace_id, gone.database_id, gone.table_id))""", Purged.among(events)));
    }

    @Override
    public void afterWriting() {
        queues.wake(PurgedHistoryQueue.class);
    }
}
