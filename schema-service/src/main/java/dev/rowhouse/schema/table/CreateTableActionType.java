package dev.rowhouse.schema.table;

import static dev.rowhouse.platform.event.TableEvent.Type.TABLE_CREATED;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.CreateItemActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.catalog.TableChanges;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.field.FieldWriter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes a table: from data, blank, or with another table's field definitions. */
@Singleton
public final class CreateTableActionType extends CreateItemActionType<TableRef> {
    private final Database database;
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldLoader loader;
    private final FieldWriter writer;
    private final EventLog events;

    CreateTableActionType(
            Database database,
            Catalog catalog,
            TableChanges changes,
            FieldLoader loader,
            FieldWriter writer,
            TableTrashType trash,
            EventLog events) {
        super("create_table", TableRef.class, table -> table.tableId().value(), trash);
        this.database = database;
        this.catalog = catalog;
        this.changes = changes;
        this.loader = loader;
        this.writer = writer;
        this.events = events;
    }

    Uni<UserTable> withContent(Caller caller, long applicationId, String name, Supplier<InitialContent> content) {
        return catalog.application(caller, Operation.CREATE_TABLE, applicationId)
                .chain(place -> {
                    InitialContent initial = content.get();
                    return create(caller, place.scope(), name, scope -> fill(caller, scope, initial));
                });
    }

    Uni<UserTable> like(Caller caller, long applicationId, String name, TableId base) {
        return catalog.application(caller, Operation.CREATE_TABLE, applicationId)
                .chain(place -> catalog.table(caller, Operation.LIST_FIELDS, base)
                        .chain(model ->
                                create(caller, place.scope(), name, scope -> copyFields(caller, model, scope))));
    }

    private Uni<UserTable> create(Caller caller, Scope parent, String name, Function<Scope, Uni<?>> shape) {
        UserTable table = new UserTable();
        table.applicationId = parent.databaseId();
        table.name = name;
        table.raiseVersion();
        return database.transaction(() -> Application.lock(parent)
                .chain(() -> UserTable.nextPosition(database, parent.databaseId()))
                .invoke(position -> table.position = position)
                .chain(() -> table.persist())
                .call(() -> events.append(
                        caller, TableRef.event(TABLE_CREATED, parent, table).as(table.action(this, parent))))
                .call(() -> StoredView.firstOf(table.tableId()).persist())
                .call(() -> shape.apply(parent.ofTable(table.tableId())))
                .call(() -> changes.raiseTablesLinkingTo(table.tableId()))
                .replaceWith(table));
    }

    private Uni<List<Field>> fill(Caller caller, Scope scope, InitialContent content) {
        return Async.forEach(content.fieldsFor(scope.table()), field -> field.persist())
                .chain(() -> loader.liveIn(scope))
                .call(fields -> database.executeOnce(TableDdl.create(scope.table(), fields)))
                .call(fields -> content.insertRows(database, scope.table(), fields, caller.userId()));
    }

    private Uni<Void> copyFields(Caller caller, Catalog.Place base, Scope scope) {
        return database.executeOnce(TableDdl.create(scope.table(), List.of()))
                .chain(() -> StoredField.liveIn(base.scope().table()))
                .chain(fields -> inSight(fields, base))
                .chain(fields -> Async.mapEach(
                                fields,
                                stored -> loader.load(stored, base.scope())
                                        .chain(field -> requestFor(field, stored, scope)))
                        .map(requests -> withPrimary(fields, requests)))
                .chain(requests -> Async.forEach(requests, request -> writer.create(caller, scope, request)));
    }

    /** A formula's text names the fields that it reads, so it is in sight only if they are. */
    private Uni<List<StoredField>> inSight(List<StoredField> fields, Catalog.Place base) {
        return loader.load(fields, base.scope())
                .map(loaded -> loaded.stream()
                        .filter(field ->
                                field.is(Trait.COMPUTED) && !base.visibility().seesSourcesOf(base.scope(), field))
                        .map(Field::id)
                        .collect(toSet()))
                .map(onHiddenSources -> fields.stream()
                        .filter(field -> inSight(field, base) && !onHiddenSources.contains(field.fieldId()))
                        .toList());
    }

    private static boolean inSight(StoredField field, Catalog.Place base) {
        return base.sees(field.fieldId())
                && (field.linkedTableId == null
                        || base.visibility().sees(base.scope().ofTable(new TableId(field.linkedTableId))));
    }

    /** A plain text field stands in for a primary field that is hidden. */
    private static List<ObjectNode> withPrimary(List<StoredField> fields, List<ObjectNode> requests) {
        if (fields.stream().anyMatch(field -> field.isPrimary)) {
            return requests;
        }
        ObjectNode primary =
                Json.object().put("name", FieldNames.free("Name", "", fields)).put("type", "text");
        return Stream.concat(Stream.of(primary), requests.stream()).toList();
    }

    /** A link from the base table to itself becomes one from the new table to itself. */
    private static Uni<ObjectNode> requestFor(Field field, StoredField stored, Scope scope) {
        return FieldWriter.requestFor(field, stored.description)
                .map(body -> Objects.equals(stored.linkedTableId, stored.tableId)
                        ? body.put(LinkFieldType.TABLE.key(), scope.tableId())
                                .putNull(LinkFieldType.SELECTION_VIEW.key())
                        : body);
    }
}
