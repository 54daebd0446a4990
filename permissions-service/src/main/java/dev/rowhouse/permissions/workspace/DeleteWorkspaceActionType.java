package dev.rowhouse.permissions.workspace;

import dev.rowhouse.platform.action.DeleteItemActionType;
import jakarta.inject.Singleton;

@Singleton
final class DeleteWorkspaceActionType extends DeleteItemActionType<WorkspaceReference> {
    DeleteWorkspaceActionType(WorkspaceTrashType trash) {
        super("delete_group", WorkspaceReference.class, WorkspaceReference::id, trash);
    }
}
