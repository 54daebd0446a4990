package dev.rowhouse.schema.application;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class DeleteApplicationActionType implements ActionType<ApplicationRef> {
    private final ApplicationTrashType trash;

    DeleteApplicationActionType(ApplicationTrashType trash) {
        this.trash = trash;
    }

    @Override
    public String name() {
        return "delete_application";
    }

    @Override
    public Class<ApplicationRef> paramsType() {
        return ApplicationRef.class;
    }

    Uni<Void> perform(Caller caller, long id) {
        return trash.trash(caller, id, this);
    }

    @Override
    public Uni<?> undo(Caller caller, ApplicationRef deleted) {
        return trash.restore(caller, ApplicationTrashType.item(deleted.applicationId()));
    }

    @Override
    public Uni<?> redo(Caller caller, ApplicationRef deleted) {
        return trash.trash(caller, deleted.applicationId());
    }
}
