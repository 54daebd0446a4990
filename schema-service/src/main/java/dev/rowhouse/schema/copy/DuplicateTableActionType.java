package dev.rowhouse.schema.copy;

import dev.rowhouse.platform.action.CreateItemActionType;
import dev.rowhouse.schema.table.TableRef;
import dev.rowhouse.schema.table.TableTrashType;
import jakarta.inject.Singleton;

@Singleton
final class DuplicateTableActionType extends CreateItemActionType<TableRef> {

    DuplicateTableActionType(TableTrashType trash) {
        super("duplicate_table", TableRef.class, table -> table.tableId().value(), trash);
    }
}
