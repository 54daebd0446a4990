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
import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A field was made, changed, deleted or restored.
 *
 * @param relatedFieldIds the computed fields of its table that the change bears on
 */
public record FieldEvent(
        long tableId,
        long fieldId,
        FieldDefinition field,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
        List<FieldId> relatedFieldIds) {
    public enum Type implements EventType<FieldEvent> {
        FIELD_CREATED,
        FIELD_UPDATED,
        FIELD_DELETED,
        FIELD_RESTORED;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.SCHEMA, Channel.TABLE, Channel.SHARED_VIEWS, Channel.DEPENDENTS);
        }
    }

    private FieldEvent(StoredField field, List<StoredField> related) {
        this(
                field.tableId,
                field.id,
                field.definition(),
                related.stream().map(StoredField::fieldId).toList());
    }

    public boolean bearsOn(FieldId other) {
        return relatedFieldIds != null && relatedFieldIds.contains(other);
    }

    /** The params of an action that needs to know no more than its field. */
    public record Subject(FieldId fieldId) {}

    /** @param scope any in the field's database */
    public static Event of(Type type, StoredField field, Scope scope) {
        return of(type, field, scope, List.of());
    }

    public static Event of(Type type, StoredField field, Scope scope, List<StoredField> related) {
        return Event.of(type, scope.workspaceId(), new FieldEvent(field, related))
                .in(field.scopeIn(scope));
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
    public static Sql forEach(Caller caller, Type type, List<StoredField> fields, Scope scope) {
        return Sql.of(
                "? from json_array_elements(?::text::json) one",
                EventLog.insert(
                        caller,
                        Event.of(type, scope.workspaceId(), Sql.of("one")).in(scope)),
                Json.write(fields.stream()
                        .map(field -> new FieldEvent(field, List.of()))
                        .toList()));
    }
}
