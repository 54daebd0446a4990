package dev.rowhouse.schema.field;

import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_UPDATED;
import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.catalog.FieldEvent;
import dev.rowhouse.schema.catalog.StoredField;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class ChangePrimaryFieldActionType extends AbstractActionType<ChangePrimaryFieldActionType.Params> {
    private final FieldAccess access;
    private final Catalog catalog;
    private final FieldTypes types;
    private final FieldDescriber describer;
    private final EventLog events;

    ChangePrimaryFieldActionType(
            FieldAccess access, Catalog catalog, FieldTypes types, FieldDescriber describer, EventLog events) {
        super("change_primary_field", Params.class);
        this.access = access;
        this.catalog = catalog;
        this.types = types;
        this.describer = describer;
        this.events = events;
    }

    record Params(TableId tableId, FieldId fieldId, FieldId formerFieldId) {
        enum Type implements EventType<Params> {
            PRIMARY_FIELD_CHANGED
        }
    }

    /** Gives the new primary field, with the former one as its related field. */
    Uni<FieldJson> perform(Caller caller, TableId table, FieldId id) {
        return access.change(
                caller,
                Operation.UPDATE_TABLE,
                table,
                place -> primaryOf(table)
                        .chain(former -> swap(caller, place, former, id)
                                .call(next -> events.append(
                                        caller,
                                        Event.of(
                                                        Params.Type.PRIMARY_FIELD_CHANGED,
                                                        place.scope().workspaceId(),
                                                        new Params(table, id, former.fieldId()))
                                                .as(FieldEvent.action(this, next, place.scope()))))
                                .chain(next -> describer.describe(List.of(next, former), place)))
                        .map(both -> both.get(0).withRelated(both.subList(1, both.size()))));
    }

    @Override
    public Uni<?> undo(Caller caller, Params change) {
        return move(caller, change.tableId(), change.fieldId(), change.formerFieldId());
    }

    @Override
    public Uni<?> redo(Caller caller, Params change) {
        return move(caller, change.tableId(), change.formerFieldId(), change.fieldId());
    }

    private Uni<StoredField> move(Caller caller, TableId table, FieldId from, FieldId to) {
        return access.change(
                caller,
                Operation.UPDATE_TABLE,
                table,
                place -> primaryOf(table)
                        .chain(present -> present.fieldId().equals(from)
                                ? swap(caller, place, present, to)
                                : Async.failure(ErrorCode.ERROR_CHANGED_SINCE.because(
                                        "Another field has been made the primary field since."))));
    }

    private Uni<StoredField> swap(Caller caller, Catalog.Place place, StoredField former, FieldId id) {
        return catalog.field(caller, Operation.UPDATE_FIELD, id)
                .chain(() -> StoredField.live(id))
                .invoke(next -> swap(former, next))
                .call(next -> Async.forEach(
                        List.of(next, former),
                        field -> events.append(caller, FieldEvent.of(FIELD_UPDATED, field, place.scope()))));
    }

    private void swap(StoredField former, StoredField next) {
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
    }

    private static Uni<StoredField> primaryOf(TableId table) {
        return StoredField.primariesOf(List.of(table.value())).map(found -> requireNonNull(found.get(table.value())));
    }
}
