package dev.rowhouse.schema.rule;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class DeleteConstraintActionType extends AbstractActionType<Constraints.Change> {
    private final Constraints constraints;

    DeleteConstraintActionType(Constraints constraints) {
        super("delete_constraint", Constraints.Change.class);
        this.constraints = constraints;
    }

    Uni<Void> perform(Caller caller, TableId table, long id) {
        return constraints.delete(caller, table, id, Action.onTable(this, table));
    }

    @Override
    public Uni<?> undo(Caller caller, Constraints.Change deleted) {
        return constraints.restore(caller, deleted);
    }

    @Override
    public Uni<?> redo(Caller caller, Constraints.Change deleted) {
        return constraints.delete(
                caller, deleted.tableId(), deleted.constraint().id(), null);
    }
}
