package dev.rowhouse.schema.copy;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.schema.application.ApplicationRef;
import dev.rowhouse.schema.application.ApplicationTrashType;
import io.smallrye.mutiny.Uni;

/** An action that makes a database as a copy. Undo puts it in the trash, so that redo brings back the same one. */
public abstract class NewDatabaseActionType implements ActionType<ApplicationRef> {
    private final ApplicationTrashType trash;

    protected NewDatabaseActionType(ApplicationTrashType trash) {
        this.trash = trash;
    }

    @Override
    public Class<ApplicationRef> paramsType() {
        return ApplicationRef.class;
    }

    @Override
    public Uni<?> undo(Caller caller, ApplicationRef copy) {
        return trash.trash(caller, copy.applicationId());
    }

    @Override
    public Uni<?> redo(Caller caller, ApplicationRef copy) {
        return trash.restore(caller, ApplicationTrashType.item(copy.applicationId()));
    }
}
