package dev.rowhouse.schema.application;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.trash.TrashType;
import dev.rowhouse.schema.Catalog;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
/** Trashing a database touches nothing in it, so it takes the same time at any size. */
@Singleton
public final class ApplicationTrashType implements TrashType {
    private static final String NAME = "application";

    private final Database database;
    private final Catalog catalog;
    private final ApplicationPurge purge;
    private final EventLog events;

    ApplicationTrashType(Database database, Catalog catalog, ApplicationPurge purge, EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.purge = purge;
        this.events = events;
    }

    public static TrashItem item(long id) {
        return new TrashItem(NAME, id, null);
    }

    @Override
    public String name() {
        return NAME;
    }

    /** @param action gives the action that this is, from the database's scope; undo and redo give null */
    public Uni<Void> trash(Caller caller, long id, Function<Scope, @Nullable Action> action) {
        return catalog.application(caller, Operation.DELETE_DATABASE, id)
                .chain(place -> database.transaction(() -> Application.lock(place.scope())
                        .call(application -> move(application, TrashState.TRASHED))
                        .map(application -> ApplicationRef.event("application_deleted", application)
                                .as(action.apply(place.scope()))
                                .with(TrashChange.trashed(item(id), place.scope(), application.name, place.workspaceName())))
                        .chain(event -> events.append(caller, event))));
    }

    /** For undo and redo. */
    public Uni<Void> trash(Caller caller, long id) {
        return trash(caller, id, scope -> null);
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return catalog.trashedApplication(caller, item)
                .chain(() -> database.transaction(() -> Application.lock(item.id(), TrashState.TRASHED, item::missing)
                        .call(application -> move(application, TrashState.LIVE))
                        .map(application -> ApplicationRef.event("application_created", application).with(TrashChange.restored(item)))
                        .chain(event -> events.append(caller, event))));
    }

    @Override
    public Uni<Integer> condemn(TrashItem item, Scope scope) {
        return database.execute(
                Sql.of("update catalog.application set state = 'PURGING' where id = ? and state = 'TRASHED'", item.id()));
    }

    @Override
    public Uni<Boolean> purge(TrashItem item, Scope scope) {
        return database.execute(Sql.of("select from catalog.application where id = ? and state = 'PURGING'", item.id()))
                .chain(found -> found == 0 ? Async.item(true) : purge.step(item.id()));
    }

    /** The next action of a group that is being undone looks the database up in plain SQL. */
    private static Uni<Void> move(Application application, TrashState state) {
        application.state = state;
        return Panache.flush();
    }
}
