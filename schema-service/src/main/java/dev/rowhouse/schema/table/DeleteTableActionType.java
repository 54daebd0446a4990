package dev.rowhouse.schema.table;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class DeleteTableActionType implements ActionType<TableRef> {
    private final TableTrashType trash;

    DeleteTableActionType(TableTrashType trash) {
        this.trash = trash;
    }

    @Override
    public String name() {
        return "delete_table";
    }

    @Override
    public Class<TableRef> paramsType() {
        return TableRef.class;
    }

    Uni<Void> perform(Caller caller, TableId id) {
        return trash.trash(caller, id, this);
    }

    @Override
    public Uni<?> undo(Caller caller, TableRef deleted) {
        return trash.restore(caller, TableTrashType.item(deleted.tableId()));
    }

    @Override
    public Uni<?> redo(Caller caller, TableRef deleted) {
        return trash.trash(caller, deleted.tableId());
    }
}
