package dev.rowhouse.platform.action;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import org.jspecify.annotations.Nullable;

/**
 * Marks an event as something that a person did: it enters their undo history and the workspace's audit log.
 *
 * @param scope the name by which an undo request reaches it
 * @param owner the service that can undo it
 * @param holds whether its type is a {@link HoldingActionType}
 * @param subject the name of what was changed, for the audit log
 * @param place what was changed. Once that is purged, the action's params are forgotten.
 */
public record Action(
        String type,
        String scope,
        Service owner,
        boolean holds,
        @Nullable String subject,
        @JsonIgnore @Nullable Scope place)
        implements Event.Undoable {

    /** For a change to a workspace, or with {@link Scope#ROOT} to the list of them. */
    public static Action inRoot(ActionType<?> type, Scope place) {
        return of(type, "root", place);
    }

    /** For a change to a workspace's databases, teams or roles. */
    public static Action inWorkspace(ActionType<?> type, Scope place) {
        return of(type, "workspace" + place.workspaceId(), place);
    }

    /** For a change to a database's tables. */
    public static Action inDatabase(ActionType<?> type, Scope place) {
        return of(type, "application" + place.databaseId(), place);
    }

    /** For a change to a table's fields, constraints or views. */
    public static Action inTable(ActionType<?> type, Scope place) {
        return of(type, "table" + place.tableId(), place);
    }

    /** For a change to a table's rows. The event says where the table is. */
    public static Action onTable(ActionType<?> type, TableId table) {
        return of(type, "table" + table, null);
    }

    /** For a change to a view's settings. */
    public static Action inView(ActionType<?> type, Scope place, long viewId) {
        return of(type, "view" + viewId, place);
    }

    /** Names what was changed, as people know it. */
    public Action about(String name) {
        return new Action(type, scope, owner, holds, name, place);
    }

    private static Action of(ActionType<?> type, String scope, @Nullable Scope place) {
        return new Action(type.name(), scope, Service.self(), type instanceof HoldingActionType, null, place);
    }
}
