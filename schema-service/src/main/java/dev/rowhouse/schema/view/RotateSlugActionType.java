package dev.rowhouse.schema.view;

import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Undoing it makes the former link work again. */
@Singleton
final class RotateSlugActionType extends AbstractActionType<ViewEdit> {

    private final Views views;

    RotateSlugActionType(Views views) {
        super("rotate_view_slug", ViewEdit.class);
        this.views = views;
    }

    Uni<ViewJson> perform(Caller caller, long id) {
        return views.edit(caller, id, view -> view.stored().rotateSlug(), key -> false, this);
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
