package dev.rowhouse.schema.application;

import static dev.rowhouse.schema.application.ApplicationRef.Type.APPLICATION_CREATED;
import static dev.rowhouse.schema.application.ApplicationRef.Type.APPLICATION_DELETED;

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
import dev.rowhouse.platform.trash.Deletions;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.trash.TrashType;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.catalog.Catalog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Trashing a database touches nothing in it, so it takes the same time at any size. */
@Singleton
public record ApplicationTrashType(
        Database database,
        Catalog catalog,
        ApplicationPurge purge,
        EventLog events,
        OthersWork othersWork,
        Deletions deletions)
        implements TrashType, Trashable {
    private static final String NAME = "application";

    static TrashItem item(long id) {
        return new TrashItem(NAME, id, null);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Uni<Void> trash(Caller caller, long id, ActionType<?> action) {
        return catalog.application(caller, Operation.DELETE_DATABASE, id)
                .chain(place -> database.transaction(() -> Application.lock(place.scope())
                        .call(() -> deletions.requireAllIn(caller, place.scope()))
                        .call(() -> othersWork.protectTables(caller, TrashTarget.database(place.scope())))
                        .invoke(application -> application.state = TrashState.TRASHED)
                        .map(application -> ApplicationRef.event(APPLICATION_DELETED, application)
                                .as(application.action(action))
                                .with(TrashChange.trashed(
                                        item(id), place.scope(), application.name, place.workspaceName())))
                        .chain(event -> events.append(caller, event))));
    }

    @Override
    public Uni<Void> restore(Caller caller, long id) {
        return restore(caller, item(id));
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return catalog.trashedApplication(caller, item)
                .chain(() -> database.transaction(() -> Application.lock(item.id(), TrashState.TRASHED, item::missing)
                        .invoke(application -> application.state = TrashState.LIVE)
                        .map(application -> ApplicationRef.event(APPLICATION_CREATED, application)
                                .with(TrashChange.restored(item)))
                        .chain(event -> events.append(caller, event))));
    }

    /** Its snapshots, and the copies of it that are being built, go with it. */
    @Override
    public Uni<Integer> condemn(TrashItem item, Scope scope) {
        return database.execute(Sql.of("""
            with condemned as (update catalog.application set state = 'PURGING' where id = ? and state = 'TRASHED' returning id)
            update catalog.application set state = 'PURGING' where belongs_to = (select id from condemned) and state = 'HIDDEN'""", item.id()));
    }

    @Override
    public Uni<Boolean> purge(TrashItem item, Scope scope) {
        return database.execute(Sql.of("select from catalog.application where id = ? and state = 'PURGING'", item.id()))
                .chain(found -> found == 0 ? Async.item(true) : purge.step(item.id()));
    }
}
