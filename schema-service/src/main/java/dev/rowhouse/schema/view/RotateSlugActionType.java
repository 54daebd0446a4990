package dev.rowhouse.schema.view;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Undoing it makes the former link work again. */
@Singleton
final class RotateSlugActionType implements ActionType<ViewEdit> {

    private final Views views;

    RotateSlugActionType(Views views) {
        this.views = views;
    }

    Uni<ViewJson> perform(Caller caller, long id) {
        return views.edit(caller, id, view -> view.stored().rotateSlug(), key -> false, this);
    }

    @Override
    public String name() {
        return "rotate_view_slug";
    }

    @Override
    public Class<ViewEdit> paramsType() {
        return ViewEdit.class;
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
