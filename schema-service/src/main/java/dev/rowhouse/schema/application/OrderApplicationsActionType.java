package dev.rowhouse.schema.application;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.Catalog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
@Singleton
final class OrderApplicationsActionType implements ActionType<OrderApplicationsActionType.Change> {
    private final Database database;
    private final Catalog catalog;
    private final EventLog events;

    OrderApplicationsActionType(Database database, Catalog catalog, EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.events = events;
    }

    /** @param applicationIds the resulting order */
    record Change(long workspaceId, List<Long> applicationIds, Positions positions) {}

    @Override
    public String name() {
        return "order_applications";
    }

    @Override
    public Class<Change> paramsType() {
        return Change.class;
    }

    Uni<Void> perform(Caller caller, long workspaceId, List<Long> ids) {
        return catalog.workspace(caller, Operation.ORDER_DATABASES, workspaceId)
                .chain(place -> database.transaction(() -> Application.lockSiblings(database, workspaceId)
                        .chain(() -> Application.liveIn(List.of(workspaceId)))
                        .map(all -> event(workspaceId, all, reorder(place, all, ids)))
                        .chain(event -> events.append(caller, event.as(Action.onWorkspace(this, workspaceId))))));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return replay(caller, change.workspaceId(), change.positions().reversed());
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return replay(caller, change.workspaceId(), change.positions());
    }

    /** Those in the trash move too, so that they return to the right place. */
    private Uni<Void> replay(Caller caller, long workspaceId, Positions positions) {
        return catalog.workspace(caller, Operation.ORDER_DATABASES, workspaceId)
                .chain(() -> Application.lockSiblings(database, workspaceId))
                .chain(() -> Application.<Application>list("workspaceId", workspaceId))
                .invoke(positions::replay)
                .chain(all -> events.append(caller, event(workspaceId, all, positions)));
    }

    private static Positions reorder(Catalog.Place place, List<Application> all, List<Long> ids) {
        return Positions.reorder(
                all,
                ids,
                id -> place.visibility().sees(Scope.database(place.scope().workspaceId(), id)),
                id -> ErrorCode.ERROR_APPLICATION_NOT_IN_GROUP.because("Database " + id + " is not in this workspace."));
    }

    private static Event event(long workspaceId, List<Application> all, Positions positions) {
        return Event.of("applications_reordered", workspaceId, new Change(workspaceId, Positions.orderOf(all), positions));
    }
}
