package dev.rowhouse.schema.table;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.UserTable;

/** The details of an event about a table, and so the params of the action that made or deleted it. */
public record TableRef(TableId tableId, long databaseId, String name) {
    public static Event event(String type, Scope scope, UserTable table) {
        return Event.of(type, scope.workspaceId(), new TableRef(table.tableId(), table.applicationId, table.name))
                .in(scope.ofTable(table.tableId()));
    }
}
