package dev.rowhouse.schema.field;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The events about fields. */
public final class FieldEvents {
    private FieldEvents() {}

    private record Details(long tableId, long fieldId, FieldDefinition field) {
        Details(StoredField field) {
            this(field.tableId, field.id, field.definition());
        }
    }

    /** The params of an action that needs to know no more than its field. */
    record Subject(FieldId fieldId) {}

    /** @param scope any in the field's database */
    public static Event of(String type, StoredField field, Scope scope) {
        return Event.of(type, scope.workspaceId(), new Details(field)).in(field.scopeIn(scope));
    }

    /** Null for a change that is part of a larger action. */
    static @Nullable Action action(@Nullable ActionType<?> type, StoredField field, Scope scope) {
        return type == null ? null : Action.inTable(type, field.scopeIn(scope)).about(field.name);
    }

    /** A statement that appends an event for each field. {@link EventLog#announce} follows it. */
    static Sql forEach(Caller caller, String type, List<StoredField> fields, Scope scope) {
        return Sql.of(
                "? from json_array_elements(?::text::json) one",
                EventLog.insert(
                        caller,
                        Event.of(type, scope.workspaceId(), Sql.of("one")).in(scope)),
                Json.write(fields.stream().map(Details::new).toList()));
    }
}
