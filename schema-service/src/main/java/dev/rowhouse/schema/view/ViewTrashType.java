package dev.rowhouse.schema.view;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.trash.TrashType;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.CatalogEntity;
import dev.rowhouse.schema.table.TableChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** A trashed view keeps its parts and its slug, and its link leads nowhere until it returns. */
@Singleton
final class ViewTrashType implements TrashType {
    private final Catalog catalog;
    private final TableChanges changes;
    private final EventLog events;

    ViewTrashType(Catalog catalog, TableChanges changes, EventLog events) {
        this.catalog = catalog;
        this.changes = changes;
        this.events = events;
    }

    @Override
    public String name() {
        return "view";
    }

    Uni<Void> trash(Caller caller, long id) {
        TrashItem item = new TrashItem(name(), id, null);
        return catalog.view(caller, Operation.DELETE_VIEW, id)
                .map(Catalog.Place::scope)
                .chain(scope -> changes.changeViews(
                        scope,
                        table -> StoredView.live(id)
                                .invoke(view -> view.state = TrashState.TRASHED)
                                .map(view -> ViewEvents.of("view_deleted", scope, view, null, null)
                                        .with(TrashChange.trashed(item, scope, view.name, table.name)))
                                .chain(event -> events.append(caller, event))));
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return catalog.trashedView(caller, item)
                .map(Catalog.Place::scope)
                .chain(scope -> changes.changeViews(
                        scope,
                        table -> StoredView.<StoredView>findById(item.id())
                                .map(found -> CatalogEntity.expect(found, TrashState.TRASHED, item::missing))
                                .call(() -> StoredView.liveIn(scope.table()).invoke(ViewLimits::checkRoomAmong))
                                .invoke(view -> view.state = TrashState.LIVE)
                                .map(view -> ViewEvents.of("view_restored", scope, view, null, null)
                                        .with(TrashChange.restored(item)))
                                .chain(event -> events.append(caller, event))));
    }
}
