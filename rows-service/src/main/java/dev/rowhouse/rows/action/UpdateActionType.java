package dev.rowhouse.rows.action;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.write.EditReplay;
import dev.rowhouse.rows.write.RowEdit;
import dev.rowhouse.rows.write.RowUpdates;
import dev.rowhouse.rows.write.SentRows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** An edit of one row or of many. */
@Singleton
public final class UpdateActionType extends AbstractActionType<RowEdit> {
    private final RowUpdates updates;
    private final EditReplay replay;

    UpdateActionType(RowUpdates updates, EditReplay replay) {
        super("update_rows", RowEdit.class);
        this.updates = updates;
        this.replay = replay;
    }

    public Uni<FoundRows> perform(Caller caller, TableId table, List<Long> rowIds, SentRows rows) {
        return updates.update(caller, table, rowIds, rows, Action.onTable(this, table));
    }

    @Override
    public Uni<Void> undo(Caller caller, RowEdit edit) {
        return replay.apply(caller, edit.reversed());
    }

    @Override
    public Uni<Void> redo(Caller caller, RowEdit edit) {
        return replay.apply(caller, edit);
    }
}
