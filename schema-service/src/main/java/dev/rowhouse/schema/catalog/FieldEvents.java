package dev.rowhouse.schema.catalog;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The events about fields. */
public final class FieldEvents {
    private FieldEvents() {}

    private record Details(
            long tableId,
            long fieldId,
            FieldDefinition field,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<FieldId> relatedFieldIds) {
        Details(StoredField field, List<StoredField> related) {
            this(
                    field.tableId,
                    field.id,
                    field.definition(),
                    related.stream().map(StoredField::fieldId).toList());
        }
    }

    /** The params of an action that needs to know no more than its field. */
    public record Subject(FieldId fieldId) {}

    /** @param scope any in the field's database */
    public static Event of(String type, StoredField field, Scope scope) {
        return of(type, field, scope, List.of());
    }

    /** @param related the computed fields of its table that the change bears on */
    public static Event of(String type, StoredField field, Scope scope, List<StoredField> related) {
        return Event.of(type, scope.workspaceId(), new Details(field, related)).in(field.scopeIn(scope));
    }

    /** What the audit log compares, to say what an edit changed. */
    public static Map<String, Object> settingsOf(StoredField field) {
        FieldDefinition definition = field.definition();
        return Map.of(
                "name",
                field.name,
                "type",
                definition.type(),
                "description",
                requireNonNullElse(field.description, ""),
                "unique",
                definition.unique(),
                "options",
                definition.options());
    }

    /** Null for a change that is part of a larger action. */
    public static @Nullable Action action(@Nullable ActionType<?> type, StoredField field, Scope scope) {
        return type == null ? null : Action.inTable(type, field.scopeIn(scope)).about(field.name);
    }

    /** A statement that appends an event for each field. {@link EventLog#announce} follows it. */
    public static Sql forEach(Caller caller, String type, List<StoredField> fields, Scope scope) {
        return Sql.of(
                "? from json_array_elements(?::text::json) one",
                EventLog.insert(
                        caller,
                        Event.of(type, scope.workspaceId(), Sql.of("one")).in(scope)),
                Json.write(fields.stream()
                        .map(field -> new Details(field, List.of()))
                        .toList()));
    }
}
