package dev.rowhouse.schema.view;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class DeleteViewActionType implements ActionType<ViewId> {

    private final ViewTrashType trash;

    DeleteViewActionType(ViewTrashType trash) {
        this.trash = trash;
    }

    Uni<Void> perform(Caller caller, long id) {
        return trash.trash(caller, id, this).replaceWithVoid();
    }

    @Override
    public String name() {
        return "delete_view";
    }

    @Override
    public Class<ViewId> paramsType() {
        return ViewId.class;
    }

    @Override
    public Uni<Scope> undo(Caller caller, ViewId view) {
        return trash.restore(caller, view.viewId());
    }

    @Override
    public Uni<Void> redo(Caller caller, ViewId view) {
        return perform(caller, view.viewId());
    }
}
