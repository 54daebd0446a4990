package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.field.FieldTypes;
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
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.CatalogEntity;
import dev.rowhouse.schema.table.TableChanges;
import dev.rowhouse.schema.table.TableDdl;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class Fields {
    private final Database database;
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldTypes types;
    private final EventLog events;

    Fields(Database database, Catalog catalog, TableChanges changes, FieldTypes types, EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.changes = changes;
        this.types = types;
        this.events = events;
    }

    Uni<List<FieldJson>> list(Caller caller, TableId table) {
        return catalog.table(caller, Operation.LIST_FIELDS, table)
                .chain(place -> database.snapshot(() -> StoredField.liveIn(table))
                        .map(fields -> fields.stream()
                                .map(field -> describe(field, place.scope()))
                                .toList()));
    }

    Uni<FieldJson> get(Caller caller, FieldId id) {
        return catalog.field(caller, Operation.READ_FIELD, id)
                .chain(place -> database.snapshot(() -> find(id, TrashState.LIVE))
                        .map(field -> describe(field, place.scope())));
    }

    Uni<FieldJson> create(Caller caller, TableId tableId, ObjectNode body) {
        return catalog.table(caller, Operation.CREATE_FIELD, tableId)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> StoredField.liveIn(tableId)
                                .map(others -> define(tableId, body, others))
                                .call(field -> field.persist())
                                .call(field -> database.executeOnce(
                                        TableDdl.addColumn(tableId, types.field(field.definition()))))
                                .chain(field -> announce(caller, "field_created", field, place.scope()))));
    }

    Uni<FieldJson> update(Caller caller, FieldId id, ObjectNode body) {
        return catalog.field(caller, Operation.UPDATE_FIELD, id)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> find(id, TrashState.LIVE)
                                .call(field ->
                                        StoredField.liveIn(table.tableId()).call(all -> redefine(field, body, all)))
                                .chain(field -> announce(caller, "field_updated", field, place.scope()))));
    }

    /** The column stays, with its cells, until the trash is emptied. */
    Uni<Void> trash(Caller caller, FieldId id) {
        return catalog.field(caller, Operation.DELETE_FIELD, id)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> find(id, TrashState.LIVE)
                                .invoke(Fields::moveToTrash)
                                .chain(field -> events.append(
                                        caller,
                                        event("field_deleted", field, place.scope())
                                                .with(TrashChange.trashed(
                                                        FieldTrashType.item(id),
                                                        place.scope(),
                                                        field.name,
                                                        table.name))))));
    }

    Uni<Void> restore(Caller caller, TrashItem item) {
        return catalog.trashedField(caller, item)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> find(new FieldId(item.id()), TrashState.TRASHED)
                                .call(field ->
                                        StoredField.liveIn(table.tableId()).invoke(others -> bringBack(field, others)))
                                .chain(field -> events.append(
                                        caller,
                                        event("field_restored", field, place.scope())
                                                .with(TrashChange.restored(item))))));
    }

    private StoredField define(TableId table, ObjectNode body, List<StoredField> others) {
        StoredField field = new StoredField();
        new FieldRequest(body, types).applyTo(field);
        FieldNames.checkFree(field.name, others);
        FieldNames.checkCount(others.size() + 1);
        field.tableId = table.value();
        field.position =
                others.stream().mapToInt(other -> other.position + 1).max().orElse(0);
        return field;
    }

    private Uni<Void> redefine(StoredField field, ObjectNode body, List<StoredField> all) {
        Field before = types.field(field.definition());
        new FieldRequest(body, types).applyTo(field);
        FieldNames.checkFree(
                field.name,
                all.stream().filter(other -> !other.id.equals(field.id)).toList());
        Field after = types.field(field.definition());
        if (!after.storage().equals(before.storage())) {
            throw ErrorCode.ERROR_CANNOT_CHANGE_FIELD_TYPE.because(
                    "This change would convert the field's cells, which is not supported.");
        }
        return database.executeOnce(TableDdl.setDefault(new TableId(field.tableId), after));
    }

    private static void moveToTrash(StoredField field) {
        if (field.isPrimary) {
            throw ErrorCode.ERROR_CANNOT_DELETE_PRIMARY_FIELD.because(
                    "\"" + field.name + "\" is the primary field, which every table needs.");
        }
        field.state = TrashState.TRASHED;
    }

    private static void bringBack(StoredField field, List<StoredField> others) {
        FieldNames.checkCount(others.size() + 1);
        field.name = FieldNames.free(field.name, " (Restored)", others);
        field.state = TrashState.LIVE;
    }

    private static Uni<StoredField> find(FieldId id, TrashState state) {
        return StoredField.<StoredField>findById(id.value())
                .map(found -> CatalogEntity.expect(found, state, id::missing));
    }

    private Uni<FieldJson> announce(Caller caller, String type, StoredField field, Scope scope) {
        return events.append(caller, event(type, field, scope)).map(done -> describe(field, scope));
    }

    private Event event(String type, StoredField field, Scope scope) {
        return Event.of(type, scope.workspaceId(), describe(field, scope));
    }

    private FieldJson describe(StoredField field, Scope scope) {
        return FieldJson.of(field, types.field(field.definition()), scope);
    }
}
