package dev.rowhouse.schema.copy;

import dev.rowhouse.schema.application.ApplicationTrashType;
import jakarta.inject.Singleton;

@Singleton
final class DuplicateApplicationActionType extends NewDatabaseActionType {
    DuplicateApplicationActionType(ApplicationTrashType trash) {
        super(trash);
    }

    @Override
    public String name() {
        return "duplicate_application";
    }
}
