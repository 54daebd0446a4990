package dev.rowhouse.schema.table;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.TableEvent;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.UserTable;

/** The params of an action that made or deleted a table. Its {@link TableEvent} has these keys, and stands for them. */
public record TableRef(TableId tableId, long databaseId, String name) {
    public static Event event(TableEvent.Type type, Scope scope, UserTable table) {
        return Event.of(
                        type,
                        scope.workspaceId(),
                        new TableEvent(table.tableId(), table.applicationId, table.name, false))
                .in(scope.ofTable(table.tableId()));
    }
}
