package dev.rowhouse.schema.table;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.application.Application;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
@Singleton
final class OrderTablesActionType implements ActionType<OrderTablesActionType.Change> {
    private final Database database;
    private final Catalog catalog;
    private final EventLog events;

    OrderTablesActionType(Database database, Catalog catalog, EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.events = events;
    }

    /** @param tableIds the resulting order */
    record Change(long databaseId, List<Long> tableIds, Positions positions) {}

    @Override
    public String name() {
        return "order_tables";
    }

    @Override
    public Class<Change> paramsType() {
        return Change.class;
    }

    Uni<Void> perform(Caller caller, long applicationId, List<Long> ids) {
        return catalog.application(caller, Operation.ORDER_TABLES, applicationId)
                .chain(place -> database.transaction(() -> Application.lock(place.scope())
                        .chain(() -> UserTable.liveIn(List.of(applicationId)))
                        .map(all -> event(place.scope(), all, reorder(place, all, ids)))
                        .chain(event -> events.append(caller, event.as(Action.onApplication(this, applicationId))))));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return replay(caller, change.databaseId(), change.positions().reversed());
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return replay(caller, change.databaseId(), change.positions());
    }

    /** Those in the trash move too, so that they return to the right place. */
    private Uni<Void> replay(Caller caller, long applicationId, Positions positions) {
        return catalog.application(caller, Operation.ORDER_TABLES, applicationId)
                .chain(place -> Application.lock(place.scope())
                        .chain(() -> UserTable.<UserTable>list("applicationId", applicationId))
                        .invoke(positions::replay)
                        .chain(all -> events.append(caller, event(place.scope(), all, positions))));
    }

    private static Positions reorder(Catalog.Place place, List<UserTable> all, List<Long> ids) {
        return Positions.reorder(
                all,
                ids,
                id -> place.visibility().sees(place.scope().ofTable(new TableId(id))),
                id -> ErrorCode.ERROR_TABLE_NOT_IN_DATABASE.because("Table " + id + " is not in this database."));
    }

    private static Event event(Scope scope, List<UserTable> all, Positions positions) {
        return Event.of("tables_reordered", scope.workspaceId(), new Change(scope.databaseId(), Positions.orderOf(all), positions));
    }
}
