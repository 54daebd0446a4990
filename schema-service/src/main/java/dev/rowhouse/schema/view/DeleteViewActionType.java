package dev.rowhouse.schema.view;

import dev.rowhouse.platform.action.DeleteItemActionType;
import jakarta.inject.Singleton;

@Singleton
final class DeleteViewActionType extends DeleteItemActionType<ViewId> {

    DeleteViewActionType(ViewTrashType trash) {
        super("delete_view", ViewId.class, ViewId::viewId, trash);
    }
}
