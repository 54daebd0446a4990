package dev.rowhouse.rows.action;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.trash.Deletion;
import dev.rowhouse.rows.trash.RowTrash;
import dev.rowhouse.rows.write.RowCreation;
import dev.rowhouse.rows.write.SentRows;
import dev.rowhouse.rows.write.TableRows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Undoing a creation puts the rows in the trash, unless others have worked on them since. */
public abstract class CreateActionType extends AbstractActionType<TableRows> {
    private final RowCreation creation;
    private final RowTrash trash;
    private final boolean batch;

    CreateActionType(RowCreation creation, RowTrash trash, boolean batch) {
        super(batch ? "create_rows" : "create_row", TableRows.class);
        this.creation = creation;
        this.trash = trash;
        this.batch = batch;
    }

    public Uni<FoundRows> perform(Caller caller, TableId table, SentRows rows, Optional<Long> before) {
        return creation.create(caller, table, rows, before, Action.onTable(this, table));
    }

    @Override
    public Uni<Void> undo(Caller caller, TableRows rows) {
        return trash.trash(caller, new Deletion(rows, batch), null);
    }

    @Override
    public Uni<Void> redo(Caller caller, TableRows rows) {
        return trash.restore(caller, new Deletion(rows, batch));
    }

    @Singleton
    public static final class One extends CreateActionType {
        One(RowCreation creation, RowTrash trash) {
            super(creation, trash, false);
        }
    }

    @Singleton
    public static final class Batch extends CreateActionType {
        Batch(RowCreation creation, RowTrash trash) {
            super(creation, trash, true);
        }
    }
}
