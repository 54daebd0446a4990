package dev.rowhouse.schema.view;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Predicate;

/** Undoing it puts the view in the trash, unless others have worked on it since. */
@Singleton
final class CreateViewActionType implements ActionType<ViewId> {

    private final Views views;
    private final ViewTrashType trash;

    CreateViewActionType(Views views, ViewTrashType trash) {
        this.views = views;
        this.trash = trash;
    }

    Uni<ViewJson> perform(Caller caller, TableId table, ViewRequest request, Predicate<String> included) {
        return views.create(caller, table, request, included, this);
    }

    @Override
    public String name() {
        return "create_view";
    }

    @Override
    public Class<ViewId> paramsType() {
        return ViewId.class;
    }

    @Override
    public Uni<Scope> undo(Caller caller, ViewId view) {
        return trash.trash(caller, view.viewId(), this);
    }

    @Override
    public Uni<Scope> redo(Caller caller, ViewId view) {
        return trash.restore(caller, view.viewId());
    }
}
