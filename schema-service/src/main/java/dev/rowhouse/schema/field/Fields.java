package dev.rowhouse.schema.field;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.field.FieldTypes;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.storage.Converter;
import dev.rowhouse.schema.table.TableChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** What the field routes do: check the caller, take the table's lock, and describe the result. */
@Singleton
final class Fields {
    private final Database database;
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldWriter writer;
    private final FieldDescriber describer;
    private final FieldTypes types;
    private final EventLog events;

    Fields(
            Database database,
            Catalog catalog,
            TableChanges changes,
            FieldWriter writer,
            FieldDescriber describer,
            FieldTypes types,
            EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.changes = changes;
        this.writer = writer;
        this.describer = describer;
        this.types = types;
        this.events = events;
    }

    Uni<List<FieldJson>> list(Caller caller, TableId table) {
        return catalog.table(caller, Operation.LIST_FIELDS, table)
                .chain(place -> database.snapshot(
                        () -> StoredField.liveIn(table).chain(fields -> describer.describe(fields, place.scope()))));
    }

    Uni<FieldJson> get(Caller caller, FieldId id) {
        return catalog.field(caller, Operation.READ_FIELD, id)
                .chain(place -> database.snapshot(
                        () -> StoredField.live(id).chain(field -> describer.describe(field, place.scope()))));
    }

    Uni<FieldJson> create(Caller caller, TableId id, ObjectNode body) {
        return catalog.table(caller, Operation.CREATE_FIELD, id)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> writer.create(caller, place.scope(), body, Optional.empty())
                                .chain(field -> describer.describe(field, place.scope()))));
    }

    Uni<FieldJson> update(Caller caller, FieldId id, ObjectNode body) {
        return catalog.field(caller, Operation.UPDATE_FIELD, id)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> StoredField.live(id)
                                .chain(field -> writer.update(caller, place.scope(), field, body))
                                .chain(field -> describer.describe(field, place.scope()))));
    }

    Uni<Converter.Preview> preview(Caller caller, FieldId id, ObjectNode body) {
        return catalog.field(caller, Operation.UPDATE_FIELD, id)
                .chain(place -> changes.inspect(
                        place.scope(),
                        () -> StoredField.live(id).chain(field -> writer.preview(place.scope(), field, body))));
    }

    /** Gives the new primary field, with the former one as its related field. */
    Uni<FieldJson> changePrimary(Caller caller, TableId tableId, FieldId id) {
        return catalog.table(caller, Operation.UPDATE_FIELD, tableId)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> StoredField.live(id)
                                .chain(next -> StoredField.primariesOf(List.of(table.id))
                                        .map(former -> swapPrimary(requireNonNull(former.get(table.id)), next)))
                                .call(both -> Async.inTurn(
                                        both,
                                        field -> events.append(
                                                caller, FieldEvents.of("field_updated", field, place.scope()))))
                                .chain(both -> describer.describe(both, place.scope()))
                                .map(both -> both.get(0).withRelated(both.get(1)))));
    }

    private List<StoredField> swapPrimary(StoredField former, StoredField next) {
        if (next.tableId != former.tableId) {
            throw next.fieldId().notInTable();
        }
        if (next.isPrimary) {
            throw ErrorCode.ERROR_FIELD_IS_ALREADY_PRIMARY.because(
                    "\"" + next.name + "\" is the primary field already.");
        }
        FieldPlanner.checkCanBePrimary(types.named(next.type));
        former.isPrimary = false;
        next.isPrimary = true;
        return List.of(next, former);
    }
}
