package dev.rowhouse.rows.trash;

import jakarta.inject.Singleton;

/** Rows deleted by one request. The batch's id is the lowest of theirs. */
@Singleton
final class RowBatchTrashType extends RowTrashType {
    RowBatchTrashType(RowTrash trash, RowPurge purge) {
        super(trash, purge);
    }

    @Override
    public String name() {
        return Deletion.BATCH;
    }
}
