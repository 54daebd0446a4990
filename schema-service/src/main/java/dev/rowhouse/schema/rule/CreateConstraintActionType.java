package dev.rowhouse.schema.rule;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class CreateConstraintActionType extends AbstractActionType<Constraints.Change> {
    private final Constraints constraints;

    CreateConstraintActionType(Constraints constraints) {
        super("create_constraint", Constraints.Change.class);
        this.constraints = constraints;
    }

    Uni<UniqueTogether> perform(Caller caller, TableId table, List<FieldId> fieldIds) {
        return constraints.create(caller, table, fieldIds, Action.onTable(this, table));
    }

    @Override
    public Uni<?> undo(Caller caller, Constraints.Change created) {
        return constraints.delete(
                caller, created.tableId(), created.constraint().id(), null);
    }

    @Override
    public Uni<?> redo(Caller caller, Constraints.Change created) {
        return constraints.restore(caller, created);
    }
}
