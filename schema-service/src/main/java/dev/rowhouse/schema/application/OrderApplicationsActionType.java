package dev.rowhouse.schema.application;

import static dev.rowhouse.schema.catalog.OrderEvent.Type.APPLICATIONS_REORDERED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.Rearrangement;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.CatalogEntity;
import dev.rowhouse.schema.catalog.OrderEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;

@Singleton
final class OrderApplicationsActionType extends AbstractActionType<OrderApplicationsActionType.Change> {
    private final Database database;
    private final Catalog catalog;
    private final EventLog events;

    OrderApplicationsActionType(Database database, Catalog catalog, EventLog events) {
        super("order_applications", Change.class);
        this.database = database;
        this.catalog = catalog;
        this.events = events;
    }

    record Change(long workspaceId, Rearrangement positions) {}

    Uni<Void> perform(Caller caller, long workspaceId, List<Long> ids) {
        return arrange(caller, workspaceId, (place, all) -> reorder(place, all, ids));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return redo(caller, new Change(change.workspaceId(), change.positions().reversed()));
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return arrange(caller, change.workspaceId(), (place, all) -> CatalogEntity.replay(all, change.positions()));
    }

    private Uni<Void> arrange(
            Caller caller, long workspaceId, BiFunction<Catalog.Place, List<Application>, Rearrangement> change) {
        return catalog.workspace(caller, Operation.ORDER_DATABASES, workspaceId)
                .chain(place -> database.transaction(() -> Application.lockSiblings(database, workspaceId)
                        .chain(() -> Application.liveIn(List.of(workspaceId)))
                        .chain(all -> announce(caller, place.scope(), all, change.apply(place, all)))));
    }

    private static Rearrangement reorder(Catalog.Place place, List<Application> all, List<Long> ids) {
        return CatalogEntity.reorder(
                all,
                ids,
                id -> place.visibility().sees(Scope.database(place.scope().workspaceId(), id)),
                id -> ErrorCode.ERROR_APPLICATION_NOT_IN_GROUP.because(
                        "Database " + id + " is not in this workspace."));
    }

    private Uni<Void> announce(Caller caller, Scope scope, List<Application> all, Rearrangement positions) {
        Event event = OrderEvent.of(APPLICATIONS_REORDERED, scope, all);
        return events.append(
                caller, event.as(Action.inWorkspace(this, scope), new Change(scope.workspaceId(), positions)));
    }
}
