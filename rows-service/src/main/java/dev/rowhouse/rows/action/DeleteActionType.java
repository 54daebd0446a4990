package dev.rowhouse.rows.action;

import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.rows.trash.Deletion;
import dev.rowhouse.rows.trash.RowTrash;
import dev.rowhouse.rows.write.TableRows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

public abstract class DeleteActionType extends AbstractActionType<TableRows> {
    private final RowTrash trash;
    private final boolean batch;

    DeleteActionType(RowTrash trash, boolean batch) {
        super(batch ? "delete_rows" : "delete_row", TableRows.class);
        this.trash = trash;
        this.batch = batch;
    }

    public Uni<Void> perform(Caller caller, TableRows rows) {
        return trash.trash(caller, new Deletion(rows, batch), Action.onTable(this, rows.tableId()));
    }

    @Override
    public Uni<Void> undo(Caller caller, TableRows rows) {
        return trash.restore(caller, new Deletion(rows, batch));
    }

    @Override
    public Uni<Void> redo(Caller caller, TableRows rows) {
        return trash.trash(caller, new Deletion(rows, batch), null);
    }

    @Singleton
    public static final class One extends DeleteActionType {
        One(RowTrash trash) {
            super(trash, false);
        }
    }

    @Singleton
    public static final class Batch extends DeleteActionType {
        Batch(RowTrash trash) {
            super(trash, true);
        }
    }
}
