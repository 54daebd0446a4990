package dev.rowhouse.schema.field;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;
/** The events about fields. Their details are also the params of the actions on one field. */
public final class FieldEvents {
    private FieldEvents() {}

    /** @param conversionId for an edit, its {@link WayBack} */
    record Details(long tableId, long fieldId, FieldDefinition field, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long conversionId) {
        Details(StoredField field, @Nullable Long conversionId) {
            this(field.tableId, field.id, field.definition(), conversionId);
        }
    }

    /** What undo reads of them. */
    public record Subject(TableId tableId, FieldId fieldId) {}

    public static Event of(String type, StoredField field, Scope scope) {
        return Event.of(type, scope.workspaceId(), new Details(field, null));
    }

    /** A statement that appends an event for each field. {@link EventLog#announce} follows it. */
    static Sql forEach(Caller caller, String type, List<StoredField> fields, Scope scope) {
        return Sql.of(
                "? from json_array_elements(?::text::json) one",
                EventLog.insert(caller, Event.of(type, scope.workspaceId(), Sql.of("one"))),
                Json.write(fields.stream().map(field -> new Details(field, null)).toList()));
    }
}
