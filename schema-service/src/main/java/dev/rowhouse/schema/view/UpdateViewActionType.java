package dev.rowhouse.schema.view;

import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Predicate;

@Singleton
final class UpdateViewActionType extends AbstractActionType<ViewEdit> {

    private final Views views;

    UpdateViewActionType(Views views) {
        super("update_view", ViewEdit.class);
        this.views = views;
    }

    Uni<ViewJson> perform(Caller caller, long id, ViewRequest request, Predicate<String> included) {
        return views.update(caller, id, request, included, this);
    }

    @Override
    public Uni<ViewJson> undo(Caller caller, ViewEdit edit) {
        return views.edit(caller, edit.viewId(), edit::undo, key -> false, this);
    }

    @Override
    public Uni<ViewJson> redo(Caller caller, ViewEdit edit) {
        return views.edit(caller, edit.viewId(), edit::redo, key -> false, this);
    }
}
