package dev.rowhouse.schema.view;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.action.Rearrangement;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.StoredView;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class DuplicateViewActionType implements ActionType<ViewCopier.Copy> {

    private final ViewCopier copier;
    private final ViewTrashType trash;

    DuplicateViewActionType(ViewCopier copier, ViewTrashType trash) {
        this.copier = copier;
        this.trash = trash;
    }

    Uni<ViewJson> perform(Caller caller, long id) {
        return copier.duplicate(caller, id, this);
    }

    @Override
    public String name() {
        return "duplicate_view";
    }

    @Override
    public Class<ViewCopier.Copy> paramsType() {
        return ViewCopier.Copy.class;
    }

    @Override
    public Uni<Void> undo(Caller caller, ViewCopier.Copy copy) {
        return trash.trash(caller, copy.viewId(), this)
                .chain(scope -> shift(scope, copy.others().reversed()));
    }

    @Override
    public Uni<Void> redo(Caller caller, ViewCopier.Copy copy) {
        return trash.restore(caller, copy.viewId()).chain(scope -> shift(scope, copy.others()));
    }

    /** The other views only made room, so if someone has ordered them since, they stay and the step is still taken. */
    private static Uni<Void> shift(Scope scope, Rearrangement others) {
        return StoredView.liveIn(scope.table())
                .invoke(all -> {
                    if (others.fits(all, view -> view.id)) {
                        others.applyTo(all, view -> view.id, StoredView::moveTo);
                    }
                })
                .replaceWithVoid();
    }
}
