package dev.rowhouse.schema.table;

import dev.rowhouse.platform.action.DeleteItemActionType;
import jakarta.inject.Singleton;

@Singleton
final class DeleteTableActionType extends DeleteItemActionType<TableRef> {

    DeleteTableActionType(TableTrashType trash) {
        super("delete_table", TableRef.class, table -> table.tableId().value(), trash);
    }
}
