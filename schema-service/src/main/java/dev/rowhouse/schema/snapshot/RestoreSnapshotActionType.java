package dev.rowhouse.schema.snapshot;

import dev.rowhouse.schema.application.ApplicationTrashType;
import dev.rowhouse.schema.copy.NewDatabaseActionType;
import jakarta.inject.Singleton;

@Singleton
final class RestoreSnapshotActionType extends NewDatabaseActionType {
    RestoreSnapshotActionType(ApplicationTrashType trash) {
        super(trash);
    }

    @Override
    public String name() {
        return "restore_snapshot";
    }
}
