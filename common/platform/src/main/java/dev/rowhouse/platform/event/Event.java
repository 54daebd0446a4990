package dev.rowhouse.platform.event;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.trash.TrashChange;
import org.jspecify.annotations.Nullable;

/**
 * A change, ready to be appended to the log. The details and rows are SQL for JSON, so that one statement can make a
 * change and describe it.
 */
public record Event(
        String type,
        @Nullable Long workspaceId,
        Sql details,
        Sql rows,
        @Nullable Action action,
        @Nullable TrashChange trash) {
    public static Event of(String type, @Nullable Long workspaceId, Object details) {
        Sql json = details instanceof Sql sql ? sql : Sql.of("?::text::json", Json.write(details));
        return new Event(type, workspaceId, json, Sql.NULL, null, null);
    }

    public Event withRows(Sql json) {
        return new Event(type, workspaceId, details, json, action, trash);
    }

    /** Enters the change in the caller's history, with the details as its params. Undo and redo pass null. */
    public Event as(@Nullable Action performed) {
        return new Event(type, workspaceId, details, rows, performed, trash);
    }

    public Event with(TrashChange change) {
        return new Event(type, workspaceId, details, rows, action, change);
    }
}
