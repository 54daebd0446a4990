package dev.rowhouse.permissions.workspace;

import static dev.rowhouse.permissions.workspace.WorkspaceEvent.Type.GROUP_UPDATED;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Singleton
final class UpdateWorkspaceActionType extends AbstractActionType<UpdateWorkspaceActionType.Change> {
    private final Database database;
    private final Workspaces workspaces;
    private final EventLog events;

    UpdateWorkspaceActionType(Database database, Workspaces workspaces, EventLog events) {
        super("update_group", Change.class);
        this.database = database;
        this.workspaces = workspaces;
        this.events = events;
    }

    record Change(long id, String before, String after) {}

    Uni<Workspace> perform(Caller caller, long id, @Nullable String name) {
        return database.transaction(() -> workspaces
                .lock(caller, id, Operation.UPDATE_WORKSPACE)
                .call(workspace -> rename(caller, workspace, requireNonNullElse(name, workspace.name))));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return redo(caller, new Change(change.id(), change.after(), change.before()));
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return workspaces
                .lock(caller, change.id(), Operation.UPDATE_WORKSPACE)
                .chain(workspace -> workspace.name.equals(change.before())
                        ? rename(caller, workspace, change.after())
                        : Async.failure(ErrorCode.ERROR_CHANGED_SINCE.because(
                                "The workspace has been renamed since, and that name is kept.")));
    }

    private Uni<Void> rename(Caller caller, Workspace workspace, String name) {
        Change change = new Change(workspace.id, workspace.name, name);
        workspace.name = name;
        return events.append(
                caller,
                workspace
                        .event(GROUP_UPDATED)
                        .edited(Map.of("name", change.before()), Map.of("name", name))
                        .as(workspace.action(this), change));
    }
}
