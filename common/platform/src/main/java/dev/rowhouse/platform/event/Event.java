package dev.rowhouse.platform.event;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.permission.Scope;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A change, ready to be appended to the log. The details, params and rows are SQL for JSON, so that one statement can
 * make a change and describe it.
 *
 * @param place the database, table and field that it happened in, as far as they are known
 * @param params what undo needs, if that is not the details
 */
public record Event(
        EventType<?> type,
        @Nullable Long workspaceId,
        @Nullable Scope place,
        Sql details,
        Sql rows,
        @Nullable Undoable action,
        Sql params,
        @Nullable TrashMove trash) {

    /** The member of the details that {@link #edited} adds. */
    public static final String EDIT = "edit";

    /** What enters a change in the undo history. It is stored as JSON. */
    public interface Undoable {
        @Nullable
        Scope place();
    }

    /** What says that something entered or left the trash. It is stored as JSON. */
    public interface TrashMove {}

    public static <D extends Record> Event of(EventType<D> type, @Nullable Long workspaceId, D details) {
        return of(type, workspaceId, json(details));
    }

    /** @param details SQL for JSON in the shape of the type's record */
    public static Event of(EventType<?> type, @Nullable Long workspaceId, Sql details) {
        return new Event(type, workspaceId, null, details, Sql.NULL, null, Sql.NULL, null);
    }

    public Event in(Scope scope) {
        return new Event(type, workspaceId, scope, details, rows, action, params, trash);
    }

    /** Says from what to what, for the audit log. An action whose params have an {@code edit} needs none. */
    public Event edited(Map<String, ?> before, Map<String, ?> after) {
        Sql more = Sql.of("((?)::jsonb || (?)::jsonb)::json", details, json(Map.of(EDIT, Edit.between(before, after))));
        return new Event(type, workspaceId, place, more, rows, action, params, trash);
    }

    public Event withRows(Sql json) {
        return new Event(type, workspaceId, place, details, json, action, params, trash);
    }

    /** Enters the change in the caller's history, with the details as its params. */
    public Event as(@Nullable Undoable performed) {
        return as(performed, Sql.NULL);
    }

    /** Enters the change in the caller's history. Only the action's type ever reads the params. */
    public Event as(@Nullable Undoable performed, Object itsParams) {
        Scope where = performed == null || performed.place() == null ? place : performed.place();
        return new Event(type, workspaceId, where, details, rows, performed, json(itsParams), trash);
    }

    public Event with(TrashMove change) {
        return new Event(type, workspaceId, place, details, rows, action, params, change);
    }

    private static Sql json(Object value) {
        return value instanceof Sql sql ? sql : Sql.of("?::text::json", Json.write(value));
    }
}
