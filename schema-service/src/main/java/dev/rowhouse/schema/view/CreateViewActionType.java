package dev.rowhouse.schema.view;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.CreateItemActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Predicate;

/** Undoing it puts the view in the trash, unless others have worked on it since. */
@Singleton
final class CreateViewActionType extends CreateItemActionType<ViewId> {

    private final Views views;

    CreateViewActionType(Views views, ViewTrashType trash) {
        super("create_view", ViewId.class, ViewId::viewId, trash);
        this.views = views;
    }

    Uni<ViewJson> perform(Caller caller, TableId table, ViewRequest request, Predicate<String> included) {
        return views.create(caller, table, request, included, this);
    }
}
