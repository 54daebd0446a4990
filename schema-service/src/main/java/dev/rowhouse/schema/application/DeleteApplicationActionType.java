package dev.rowhouse.schema.application;

import dev.rowhouse.platform.action.DeleteItemActionType;
import jakarta.inject.Singleton;

@Singleton
final class DeleteApplicationActionType extends DeleteItemActionType<ApplicationRef> {

    DeleteApplicationActionType(ApplicationTrashType trash) {
        super("delete_application", ApplicationRef.class, ApplicationRef::applicationId, trash);
    }
}
