package dev.rowhouse.schema.copy;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.schema.table.TableRef;
import dev.rowhouse.schema.table.TableTrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Undo puts the copy in the trash, so that redo brings back the same one. */
@Singleton
final class DuplicateTableActionType implements ActionType<TableRef> {
    private final TableTrashType trash;

    DuplicateTableActionType(TableTrashType trash) {
        this.trash = trash;
    }

    @Override
    public String name() {
        return "duplicate_table";
    }

    @Override
    public Class<TableRef> paramsType() {
        return TableRef.class;
    }

    @Override
    public Uni<?> undo(Caller caller, TableRef copy) {
        return trash.trash(caller, copy.tableId());
    }

    @Override
    public Uni<?> redo(Caller caller, TableRef copy) {
        return trash.restore(caller, TableTrashType.item(copy.tableId()));
    }
}
