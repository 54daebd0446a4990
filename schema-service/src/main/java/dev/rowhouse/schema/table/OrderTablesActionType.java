package dev.rowhouse.schema.table;

import static dev.rowhouse.schema.catalog.OrderEvent.Type.TABLES_REORDERED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.TableId;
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
import dev.rowhouse.schema.catalog.UserTable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;

@Singleton
final class OrderTablesActionType extends AbstractActionType<OrderTablesActionType.Change> {
    private final Database database;
    private final Catalog catalog;
    private final EventLog events;

    OrderTablesActionType(Database database, Catalog catalog, EventLog events) {
        super("order_tables", Change.class);
        this.database = database;
        this.catalog = catalog;
        this.events = events;
    }

    record Change(long databaseId, Rearrangement positions) {}

    Uni<Void> perform(Caller caller, long applicationId, List<Long> ids) {
        return arrange(caller, applicationId, (place, all) -> reorder(place, all, ids));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return redo(caller, new Change(change.databaseId(), change.positions().reversed()));
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return arrange(caller, change.databaseId(), (place, all) -> CatalogEntity.replay(all, change.positions()));
    }

    private Uni<Void> arrange(
            Caller caller, long applicationId, BiFunction<Catalog.Place, List<UserTable>, Rearrangement> change) {
        return catalog.application(caller, Operation.ORDER_TABLES, applicationId)
                .chain(place -> database.transaction(() -> Application.lock(place.scope())
                        .chain(() -> UserTable.liveIn(List.of(applicationId)))
                        .chain(all -> announce(caller, place.scope(), all, change.apply(place, all)))));
    }

    private static Rearrangement reorder(Catalog.Place place, List<UserTable> all, List<Long> ids) {
        return CatalogEntity.reorder(
                all,
                ids,
                id -> place.visibility().sees(place.scope().ofTable(new TableId(id))),
                id -> ErrorCode.ERROR_TABLE_NOT_IN_DATABASE.because("Table " + id + " is not in this database."));
    }

    private Uni<Void> announce(Caller caller, Scope scope, List<UserTable> all, Rearrangement positions) {
        Event event = OrderEvent.of(TABLES_REORDERED, scope, all);
        return events.append(
                caller, event.as(Action.inDatabase(this, scope), new Change(scope.databaseId(), positions)));
    }
}
