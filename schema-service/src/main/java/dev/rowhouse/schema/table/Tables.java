package dev.rowhouse.schema.table;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.web.Reordering;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.application.Application;
import dev.rowhouse.schema.field.FieldLoader;
import dev.rowhouse.schema.link.RelatedFields;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@Singleton
final class Tables {
    private final Database database;
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldLoader loader;
    private final EventLog events;

    Tables(Database database, Catalog catalog, TableChanges changes, FieldLoader loader, EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.changes = changes;
        this.loader = loader;
        this.events = events;
    }

    Uni<List<UserTable>> list(Caller caller, long applicationId) {
        return catalog.application(caller, Operation.LIST_TABLES, applicationId)
                .chain(() -> database.snapshot(() -> UserTable.liveIn(List.of(applicationId))));
    }

    Uni<UserTable> get(Caller caller, TableId id) {
        return catalog.table(caller, Operation.READ_TABLE, id)
                .chain(() -> database.snapshot(() -> UserTable.findById(id.value())));
    }

    Uni<UserTable> update(Caller caller, TableId id, Optional<String> name, Optional<List<FieldOrder>> defaultOrder) {
        return catalog.table(caller, Operation.UPDATE_TABLE, id)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> loader.liveIn(place.scope())
                                .invoke(fields -> defaultOrder.ifPresent(
                                        order -> table.defaultOrder = Json.write(checkOrder(order, fields))))
                                .invoke(() -> table.name = name.orElse(table.name))
                                .chain(() -> events.append(caller, event("table_updated", place.scope(), table)))
                                .replaceWith(table)));
    }

    Uni<Void> reorder(Caller caller, long applicationId, List<Long> ids) {
        return catalog.application(caller, Operation.ORDER_TABLES, applicationId)
                .chain(place -> database.transaction(() -> Application.lock(place.scope())
                        .chain(() -> UserTable.liveIn(List.of(applicationId)))
                        .invoke(all -> Reordering.apply(
                                ids,
                                all,
                                one -> one.id,
                                (one, position) -> one.position = position,
                                Tables::notInDatabase))
                        .chain(() -> events.append(
                                caller,
                                Event.of(
                                        "tables_reordered",
                                        place.scope().workspaceId(),
                                        Map.of("database_id", applicationId, "table_ids", ids))))));
    }

    Uni<Void> trash(Caller caller, TableId id) {
        return catalog.table(caller, Operation.DELETE_TABLE, id)
                .chain(place -> changes.change(place.scope(), table -> {
                    table.state = TrashState.TRASHED;
                    return RelatedFields.suspendLinksTo(id)
                            .chain(() -> Application.<Application>findById(table.applicationId))
                            .map(parent -> TrashChange.trashed(
                                    TableTrashType.item(id), place.scope(), table.name, parent.name))
                            .chain(change -> events.append(
                                    caller,
                                    event("table_deleted", place.scope(), table).with(change)));
                }));
    }

    Uni<Void> restore(Caller caller, TrashItem item) {
        return catalog.trashedTable(caller, item)
                .chain(place -> changes.change(place.scope(), TrashState.TRASHED, table -> {
                    table.state = TrashState.LIVE;
                    return RelatedFields.resumeLinksTo(table.tableId())
                            .chain(() -> events.append(
                                    caller,
                                    event("table_created", place.scope(), table).with(TrashChange.restored(item))));
                }));
    }

    private static List<FieldOrder> checkOrder(List<FieldOrder> order, List<Field> fields) {
        for (FieldOrder step : order) {
            Field field = fields.stream()
                    .filter(one -> one.id().equals(step.field()))
                    .findFirst()
                    .orElseThrow(step.field()::notInTable);
            FieldOrder.checkSortable(field);
        }
        if (order.stream().map(FieldOrder::field).distinct().count() < order.size()) {
            throw Problems.at("default_order", new InvalidValueException("This names a field twice."));
        }
        return order;
    }

    static Event event(String type, Scope scope, UserTable table) {
        return Event.of(type, scope.workspaceId(), TableJson.of(table));
    }

    private static RowhouseException notInDatabase(long id) {
        return ErrorCode.ERROR_TABLE_NOT_IN_DATABASE.because("Table " + id + " is not in this database.");
    }
}
