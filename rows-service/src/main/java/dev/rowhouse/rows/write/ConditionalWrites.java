package dev.rowhouse.rows.write;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Lets a write go ahead only if its row is still the version that the client saw. */
@Singleton
public record ConditionalWrites(TableAccess tables, Database database) {
    /** The row is locked from before the check until the write commits. */
    public <T> Uni<T> run(
            Caller caller, Operation operation, TableId id, long rowId, IfMatch expected, Supplier<Uni<T>> write) {
        if (expected.acceptsAny()) {
            return write.get();
        }
        return tables.inTransaction(
                caller,
                operation,
                id,
                table -> lock(table, rowId)
                        .chain(() -> version(table, rowId))
                        .call(version ->
                                expected.versions().contains(version) ? Async.done() : Async.failure(changed(rowId)))
                        .chain(write::get));
    }

    /** The strongest lock, so that nobody links to the row from another table meanwhile. */
    private Uni<Void> lock(OpenTable table, long rowId) {
        return database.execute(Sql.of("select id from ? for update", table.row(rowId)))
                .chain(locked -> locked == 0 ? Async.failure(table.missingRow(rowId)) : Async.done());
    }

    /** A statement of its own, so that it sees the links of whoever held the lock before. */
    private Uni<String> version(OpenTable table, long rowId) {
        return database.one(
                Sql.of("select ? from ? r where id = ?", table.rowVersion(), table.name(), rowId),
                row -> row.getString(0));
    }

    private static RowhouseException changed(long rowId) {
        return ErrorCode.ERROR_ROW_CHANGED.because("Row " + rowId
                + " is no longer the version that If-Match names. Read it again, and send its new ETag.");
    }
}
