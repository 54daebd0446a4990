package dev.rowhouse.rows.importing;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.HoldingActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.TableAccess;
import dev.rowhouse.rows.trash.Deletion;
import dev.rowhouse.rows.trash.RowTrash;
import dev.rowhouse.rows.write.BulkRows;
import dev.rowhouse.rows.write.EditReplay;
import dev.rowhouse.rows.write.TableRows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An import into a table that exists. Undo puts the added rows in the trash, a batch to an entry, and gives the
 * overwritten cells their old values, unless one has been edited since.
 */
@Singleton
final class ImportRowsActionType extends AbstractActionType<ImportRowsActionType.Imported>
        implements HoldingActionType<ImportRowsActionType.Imported> {
    private final Database database;
    private final TableAccess tables;
    private final BulkRows bulk;
    private final RowTrash trash;
    private final EditReplay edits;

    /** @param filledFieldIds those that new rows got without events, so that undoing a field's creation can spare them */
    record Imported(
            TableId tableId, UUID importId, @Nullable List<FieldId> filledFieldIds) {}

    ImportRowsActionType(Database database, TableAccess tables, BulkRows bulk, RowTrash trash, EditReplay edits) {
        super("import_rows", Imported.class);
        this.database = database;
        this.tables = tables;
        this.bulk = bulk;
        this.trash = trash;
        this.edits = edits;
    }

    @Override
    public Uni<?> undo(Caller caller, Imported imported) {
        ImportParts parts = new ImportParts(database, imported.importId());
        return replay(
                caller,
                imported,
                table -> parts.each(
                        true,
                        part -> part.edit() != null
                                ? edits.apply(caller, part.edit().reversed())
                                : parts.keepLive(part, table)
                                        .chain(ids -> ids.isEmpty()
                                                ? Async.done()
                                                : trash.trash(caller, deletion(table, ids), null))));
    }

    @Override
    public Uni<?> redo(Caller caller, Imported imported) {
        return replay(
                caller,
                imported,
                table -> new ImportParts(database, imported.importId()).each(false, part -> redo(table, part)));
    }

    @Override
    public Uni<?> release(Imported imported) {
        return new ImportParts(database, imported.importId()).delete();
    }

    private Uni<Void> redo(OpenTable table, ImportParts.Part part) {
        if (part.edit() != null) {
            return edits.apply(table.caller(), part.edit());
        }
        return part.rowIds().isEmpty() ? Async.done() : trash.restore(table.caller(), deletion(table, part.rowIds()));
    }

    private Uni<Void> replay(Caller caller, Imported imported, Function<OpenTable, Uni<Void>> work) {
        return tables.inTransaction(
                caller,
                Operation.IMPORT_ROWS,
                imported.tableId(),
                table -> bulk.asOneChange(table, () -> work.apply(table), UnaryOperator.identity()));
    }

    private static Deletion deletion(OpenTable table, List<Long> ids) {
        return new Deletion(new TableRows(table.id(), ids), true);
    }
}
