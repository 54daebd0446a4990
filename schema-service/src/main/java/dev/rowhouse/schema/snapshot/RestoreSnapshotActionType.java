package dev.rowhouse.schema.snapshot;

import dev.rowhouse.platform.action.CreateItemActionType;
import dev.rowhouse.schema.application.ApplicationRef;
import dev.rowhouse.schema.application.ApplicationTrashType;
import jakarta.inject.Singleton;

@Singleton
final class RestoreSnapshotActionType extends CreateItemActionType<ApplicationRef> {

    RestoreSnapshotActionType(ApplicationTrashType trash) {
        super("restore_snapshot", ApplicationRef.class, ApplicationRef::applicationId, trash);
    }
}
