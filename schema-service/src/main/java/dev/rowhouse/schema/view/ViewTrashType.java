package dev.rowhouse.schema.view;

import static dev.rowhouse.schema.view.ViewEvent.Type.VIEW_DELETED;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.action.OthersWork;
import dev.rowhouse.platform.action.TrashTarget;
import dev.rowhouse.platform.action.Trashable;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.trash.TrashType;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.CatalogEntity;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.catalog.TableChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** A trashed view keeps its parts and its slug, and its link leads nowhere until it returns. */
@Singleton
record ViewTrashType(
        Database database,
        Catalog catalog,
        TableChanges changes,
        ViewLoader loader,
        EventLog events,
        PurgeLog purgeLog,
        OthersWork othersWork)
        implements TrashType, Trashable {
    @Override
    public String name() {
        return "view";
    }

    /** Gives the view's scope. */
    @Override
    public Uni<Scope> trash(Caller caller, long id, ActionType<?> action) {
        return catalog.view(caller, Operation.DELETE_VIEW, id)
                .map(Catalog.Place::scope)
                .call(scope -> changes.changeViews(
                        scope,
                        table -> StoredView.live(id)
                                .call(() -> othersWork.protect(caller, TrashTarget.view(scope, id)))
                                .invoke(view -> view.state = TrashState.TRASHED)
                                .map(view -> ViewEvent.of(VIEW_DELETED, scope, view, null, null)
                                        .as(ViewEvent.inTable(action, scope, view), new ViewId(id))
                                        .with(TrashChange.trashed(itemOf(id), scope, view.name, table.name)))
                                .chain(event -> events.append(caller, event))));
    }

    @Override
    public Uni<Scope> restore(Caller caller, long id) {
        return restore(caller, itemOf(id));
    }

    @Override
    public Uni<Scope> restore(Caller caller, TrashItem item) {
        return catalog.trashedView(caller, item)
                .call(place -> changes.changeViews(
                        place.scope(),
                        table -> bringBack(item, place)
                                .map(view ->
                                        ViewEvent.created(place.scope(), view).with(TrashChange.restored(item)))
                                .chain(event -> events.append(caller, event))))
                .map(Catalog.Place::scope);
    }

    @Override
    public Uni<Integer> condemn(TrashItem item, Scope scope) {
        return changes.lockDatabase(scope)
                .chain(() -> database.execute(Sql.of(
                        "update catalog.view set state = 'PURGING' where id = ? and state = 'TRASHED'", item.id())));
    }

    @Override
    public Uni<Boolean> purge(TrashItem item, Scope scope) {
        return database.transaction(() -> changes.lockDatabase(scope)
                .chain(() -> database.execute(
                        Sql.of("delete from catalog.view where id = ? and state = 'PURGING'", item.id())))
                .call(deleted -> deleted == 0 ? Async.done() : purgeLog.append(Purged.of(item, scope)))
                .replaceWith(true));
    }

    private Uni<View> bringBack(TrashItem item, Catalog.Place place) {
        return StoredView.<StoredView>findById(item.id())
                .map(found -> CatalogEntity.expect(found, TrashState.TRASHED, item::missing))
                .call(() -> StoredView.liveIn(place.scope().table()).invoke(ViewLimits::checkRoomAmong))
                .invoke(stored -> stored.state = TrashState.LIVE)
                .chain(stored -> loader.load(stored, place.scope()))
                .invoke(view -> view.seenWith(place.visibility()).checkSharing());
    }

    private TrashItem itemOf(long id) {
        return new TrashItem(name(), id, null);
    }
}
