package dev.rowhouse.schema.copy;

import dev.rowhouse.platform.action.CreateItemActionType;
import dev.rowhouse.schema.application.ApplicationRef;
import dev.rowhouse.schema.application.ApplicationTrashType;
import jakarta.inject.Singleton;

@Singleton
final class DuplicateApplicationActionType extends CreateItemActionType<ApplicationRef> {

    DuplicateApplicationActionType(ApplicationTrashType trash) {
        super("duplicate_application", ApplicationRef.class, ApplicationRef::applicationId, trash);
    }
}
