package dev.rowhouse.permissions.workspace;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class DeleteWorkspaceActionType implements ActionType<WorkspaceReference> {
    private final WorkspaceTrashType trash;

    DeleteWorkspaceActionType(WorkspaceTrashType trash) {
        this.trash = trash;
    }

    @Override
    public String name() {
        return "delete_group";
    }

    @Override
    public Class<WorkspaceReference> paramsType() {
        return WorkspaceReference.class;
    }

    Uni<Void> perform(Caller caller, long id) {
        return trash.trash(caller, id, this);
    }

    @Override
    public Uni<?> undo(Caller caller, WorkspaceReference deleted) {
        return trash.restore(caller, WorkspaceTrashType.item(deleted.id()));
    }

    @Override
    public Uni<?> redo(Caller caller, WorkspaceReference deleted) {
        return perform(caller, deleted.id());
    }
}
