package dev.rowhouse.schema.table;

import static dev.rowhouse.platform.event.TableEvent.Type.TABLE_UPDATED;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Edit;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.TableChanges;
import dev.rowhouse.schema.catalog.UserTable;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
final class UpdateTableActionType extends AbstractActionType<UpdateTableActionType.Change> {
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldLoader loader;
    private final Tables tables;
    private final EventLog events;

    UpdateTableActionType(Catalog catalog, TableChanges changes, FieldLoader loader, Tables tables, EventLog events) {
        super("update_table", Change.class);
        this.catalog = catalog;
        this.changes = changes;
        this.loader = loader;
        this.tables = tables;
        this.events = events;
    }

    record Change(TableId tableId, Edit edit) {}

    private record Settings(String name, List<FieldOrder> defaultOrder) {
        static Settings of(UserTable table) {
            return new Settings(table.name, table.rowOrder());
        }
    }

    Uni<TableJson> perform(Caller caller, TableId id, Optional<String> name, Optional<List<FieldOrder>> defaultOrder) {
        return catalog.table(caller, Operation.UPDATE_TABLE, id)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> loader.liveIn(place.scope())
                                .invoke(fields -> defaultOrder.ifPresent(order -> check(order, fields, place)))
                                .map(checked -> plan(table, name, defaultOrder))
                                .chain(edit -> apply(caller, place.scope(), table, edit))
                                .chain(Panache::flush)
                                .chain(() -> tables.describe(place))));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return redo(caller, new Change(change.tableId(), change.edit().reversed()));
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return catalog.table(caller, Operation.UPDATE_TABLE, change.tableId())
                .map(Catalog.Place::scope)
                .chain(scope -> changes.change(scope, table -> apply(caller, scope, table, change.edit())));
    }

    private Uni<Void> apply(Caller caller, Scope scope, UserTable table, Edit edit) {
        Settings settings =
                Json.read(edit.applyTo(Settings.of(table), "the table").toString(), Settings.class);
        table.name = settings.name();
        table.defaultOrder = Json.write(settings.defaultOrder());
        return events.append(
                caller,
                TableRef.event(TABLE_UPDATED, scope, table)
                        .as(table.action(this, scope), new Change(table.tableId(), edit)));
    }

    private static Edit plan(UserTable table, Optional<String> name, Optional<List<FieldOrder>> defaultOrder) {
        return Edit.between(
                Settings.of(table), new Settings(name.orElse(table.name), defaultOrder.orElseGet(table::rowOrder)));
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
