package dev.rowhouse.schema.table;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldTypes;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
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
import dev.rowhouse.schema.field.StoredField;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

@Singleton
final class Tables {
    private final Database database;
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldTypes types;
    private final EventLog events;

    Tables(Database database, Catalog catalog, TableChanges changes, FieldTypes types, EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.changes = changes;
        this.types = types;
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

    Uni<UserTable> create(Caller caller, long applicationId, String name, Supplier<InitialContent> content) {
        return catalog.application(caller, Operation.CREATE_TABLE, applicationId)
                .chain(place -> create(caller, place.scope(), name, content.get()));
    }

    Uni<UserTable> rename(Caller caller, TableId id, @Nullable String name) {
        return catalog.table(caller, Operation.UPDATE_TABLE, id)
                .chain(place -> changes.change(place.scope(), table -> {
                    table.name = requireNonNullElse(name, table.name);
                    return events.append(caller, event("table_updated", place.scope(), table))
                            .replaceWith(table);
                }));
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
                    return Application.<Application>findById(table.applicationId)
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
                    return events.append(
                            caller, event("table_created", place.scope(), table).with(TrashChange.restored(item)));
                }));
    }

    private Uni<UserTable> create(Caller caller, Scope scope, String name, InitialContent content) {
        UserTable table = new UserTable();
        table.applicationId = scope.databaseId();
        table.name = name;
        table.raiseVersion();
        return database.transaction(() -> Application.lock(scope)
                .chain(() -> nextPosition(scope))
                .invoke(position -> table.position = position)
                .chain(() -> table.persist())
                .chain(() -> saveFields(table, content))
                .call(fields -> database.executeOnce(TableDdl.create(table.tableId(), fields)))
                .call(fields -> database.execute(content.insert(table.tableId(), fields, caller.userId())))
                .chain(() -> events.append(caller, event("table_created", scope, table)))
                .replaceWith(table));
    }

    private Uni<Integer> nextPosition(Scope scope) {
        return database.one(
                Sql.of(
                        "select coalesce(max(position), 0) + 1 from catalog.user_table where application_id = ? and state = 'LIVE'",
                        scope.databaseId()),
                row -> row.getInteger(0));
    }

    private Uni<List<Field>> saveFields(UserTable table, InitialContent content) {
        List<StoredField> fields = new ArrayList<>();
        for (InitialContent.Column column : content.columns()) {
            StoredField field = new StoredField();
            field.tableId = table.id;
            field.name = column.name();
            field.type = column.type();
            field.position = fields.size();
            field.isPrimary = fields.isEmpty();
            fields.add(field);
        }
        return Async.inTurn(fields, field -> field.persist())
                .map(saved -> fields.stream()
                        .map(field -> types.field(field.definition()))
                        .toList());
    }

    private static Event event(String type, Scope scope, UserTable table) {
        return Event.of(type, scope.workspaceId(), TableJson.of(table));
    }

    private static RowhouseException notInDatabase(long id) {
        return ErrorCode.ERROR_TABLE_NOT_IN_DATABASE.because("Table " + id + " is not in this database.");
    }
}
