package dev.rowhouse.rows.trash;

import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.trash.PurgeLog;
import jakarta.inject.Singleton;

/** Rows deleted by one request. The batch's id is the lowest of theirs. */
@Singleton
final class RowBatchTrashType extends RowTrashType {
    RowBatchTrashType(RowTrash trash, Database database, PurgeLog log) {
        super(trash, database, log);
    }

    @Override
    public String name() {
        return Deletion.BATCH;
    }
}
