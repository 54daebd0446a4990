package dev.rowhouse.schema.table;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.field.FieldLoader;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
@Singleton
final class UpdateTableActionType implements ActionType<UpdateTableActionType.Change> {
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldLoader loader;
    private final EventLog events;

    UpdateTableActionType(Catalog catalog, TableChanges changes, FieldLoader loader, EventLog events) {
        this.catalog = catalog;
        this.changes = changes;
        this.loader = loader;
        this.events = events;
    }

    /** @param defaultOrder as {@link UserTable} stores it */
    record Change(TableId tableId, long databaseId, Edit name, Edit defaultOrder) {
        Change reversed() {
            return new Change(tableId, databaseId, name.reversed(), defaultOrder.reversed());
        }
    }

    @Override
    public String name() {
        return "update_table";
    }

    @Override
    public Class<Change> paramsType() {
        return Change.class;
    }

    Uni<TableJson> perform(Caller caller, TableId id, Optional<String> name, Optional<List<FieldOrder>> defaultOrder) {
        return catalog.table(caller, Operation.UPDATE_TABLE, id)
                .chain(place -> changes.change(place.scope(), table -> loader.liveIn(place.scope())
                        .invoke(fields -> defaultOrder.ifPresent(order -> check(order, fields, place)))
                        .map(checked -> plan(table, name, defaultOrder))
                        .chain(change -> apply(caller, place.scope(), table, change, Action.onApplication(this, table.applicationId)))
                        .map(applied -> TableJson.of(table, place.scope(), place.visibility()))));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return redo(caller, change.reversed());
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return catalog.table(caller, Operation.UPDATE_TABLE, change.tableId())
                .map(Catalog.Place::scope)
                .chain(scope -> changes.change(scope, table -> apply(caller, scope, table, change, null)));
    }

    private Uni<Void> apply(Caller caller, Scope scope, UserTable table, Change change, @Nullable Action action) {
        table.name = change.name().replayOn(table.name, "The table's name");
        table.defaultOrder = change.defaultOrder().replayOn(table.defaultOrder, "The table's default order");
        return events.append(caller, Event.of("table_updated", scope.workspaceId(), change).as(action));
    }

    private static Change plan(UserTable table, Optional<String> name, Optional<List<FieldOrder>> defaultOrder) {
        return new Change(
                table.tableId(),
                table.applicationId,
                new Edit(table.name, name.orElse(table.name)),
                new Edit(table.defaultOrder, defaultOrder.map(Json::write).orElse(table.defaultOrder)));
    }

    private static void check(List<FieldOrder> order, List<Field> fields, Catalog.Place place) {
        for (FieldOrder step : order) {
            Field field = fields.stream()
                    .filter(one -> one.id().equals(step.field()) && place.sees(one.id()))
                    .findFirst()
                    .orElseThrow(step.field()::notInTable);
            FieldOrder.checkSortable(field);
        }
        if (order.stream().map(FieldOrder::field).distinct().count() < order.size()) {
            throw Problems.at("default_order", new InvalidValueException("This names a field twice."));
        }
    }
}
