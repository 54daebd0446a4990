package dev.rowhouse.schema.kind;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.permission.Scope;

/**
 * What is copied.
 *
 * @param scope a table or a whole database, which may be the hidden one of a snapshot
 * @param belongsTo the visible database that it is, is in, or is a snapshot of
 * @param forSnapshot whether the copy is to be a snapshot, whose access goes on following its original's
 */
public record CopySource(Scope scope, long belongsTo, boolean forSnapshot) {
    public static CopySource of(Scope visible) {
        return new CopySource(visible, visible.databaseId(), false);
    }

    public boolean isTable() {
        return scope.tableId() != 0;
    }

    public RowhouseException missing() {
        return belongsTo == scope.databaseId()
                ? scope.missing()
                : ErrorCode.ERROR_SNAPSHOT_DOES_NOT_EXIST.because(
                        "Snapshot " + scope.databaseId() + " has been deleted.");
    }
}
