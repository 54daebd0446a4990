package dev.rowhouse.schema.field;

import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Scope;
import java.util.Map;

public final class FieldEvents {
    private FieldEvents() {}

    public static Event of(String type, StoredField field, Scope scope) {
        return Event.of(type, scope.workspaceId(), Map.of("table_id", field.tableId, "field", field.definition()));
    }
}
