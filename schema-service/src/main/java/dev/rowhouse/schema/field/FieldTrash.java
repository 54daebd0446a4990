package dev.rowhouse.schema.field;

import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_DELETED;
import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_RESTORED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.action.OthersWork;
import dev.rowhouse.platform.action.TrashTarget;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.catalog.CatalogEntity;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldEvent;
import dev.rowhouse.schema.catalog.FieldListeners;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.UserTable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves fields of one table to the trash and back, under its lock. A trashed field keeps its cells and loses only its
 * rules. A link's related field goes and returns with it.
 */
@Singleton
public record FieldTrash(FieldListeners listeners, EventLog events, OthersWork othersWork) {
    static final String TYPE = "field";

    static TrashItem item(long fieldId) {
        return new TrashItem(TYPE, fieldId, null);
    }

    /** Each field gets an entry of its own. Gives the computed fields of the table that a single one bears on. */
    public Uni<List<StoredField>> trash(Caller caller, Scope scope, List<FieldId> ids, @Nullable ActionType<?> action) {
        return StoredField.live(ids)
                .invoke(fields -> fields.forEach(FieldTrash::checkNotPrimary))
                .map(fields -> changeOf(caller, scope, fields))
                .call(change -> listeners.tell(listener -> listener.trashing(change)))
                .call(change -> StoredField.relatedTo(change.fields()).chain(related -> trash(change, related, action)))
                .map(FieldChange::dependents);
    }

    private Uni<Void> trash(FieldChange change, List<StoredField> related, @Nullable ActionType<?> action) {
        Caller caller = change.caller();
        Scope scope = change.scope();
        Stream.concat(change.fields().stream(), related.stream()).forEach(field -> field.state = TrashState.TRASHED);
        return listeners
                .tell(listener -> listener.trashed(change))
                .call(() -> othersWork.protect(
                        caller, extentOf(scope, Stream.of(change.fields(), related, change.dependents()))))
                .call(() -> announceTrashed(change, action))
                .chain(() -> Async.forEach(
                        related, other -> events.append(caller, FieldEvent.of(FIELD_DELETED, other, scope))));
    }

    public Uni<Void> restore(Caller caller, Scope scope, List<FieldId> ids) {
        return StoredField.withIds(ids.stream().map(FieldId::value).toList())
                .map(found -> ids.stream()
                        .map(id -> expectTrashed(found.get(id.value()), id))
                        .toList())
                .call(fields -> listeners.tell(listener -> listener.restoring(changeOf(caller, scope, fields))))
                .call(fields -> bringBack(caller, scope, fields))
                .chain(StoredField::relatedTo)
                .chain(related -> Async.forEach(
                        related, other -> bringBack(caller, scope.ofTable(other.table()), List.of(other))));
    }

    public static void checkNotPrimary(StoredField field) {
        if (field.isPrimary) {
            throw ErrorCode.ERROR_CANNOT_DELETE_PRIMARY_FIELD.because(
                    "\"" + field.name + "\" is the primary field. Make another field primary first.");
        }
    }

    /** A formula that someone has built on the field would break, so it counts as work on it. */
    private static TrashTarget extentOf(Scope scope, Stream<Collection<StoredField>> fields) {
        return TrashTarget.fields(
                scope, fields.flatMap(Collection::stream).map(field -> field.id).toList());
    }

    private static StoredField expectTrashed(@Nullable StoredField found, FieldId id) {
        StoredField field = CatalogEntity.expect(
                found == null || found.detached() ? null : found, TrashState.TRASHED, item(id.value())::missing);
        if (field.suspended) {
            throw ErrorCode.ERROR_CANT_RESTORE_AS_RELATED_TABLE_TRASHED.because(
                    "This link leads to a table that is in the trash. Restore that first.");
        }
        return field;
    }

    /** Either field of a pair may be the one that has the entry, so both say that they have left the trash. */
    private Uni<Void> bringBack(Caller caller, Scope scope, List<StoredField> fields) {
        FieldChange change = changeOf(caller, scope, fields);
        return StoredField.liveIn(scope.table())
                .map(ArrayList::new)
                .invoke(others -> fields.forEach(field -> {
                    FieldNames.makeRoomFor(field, others);
                    field.state = TrashState.LIVE;
                    others.add(field);
                }))
                .call(() -> listeners.tell(listener -> listener.restored(change)))
                .replaceWith(change.dependents())
                .chain(dependents -> Async.forEach(
                        fields,
                        field -> events.append(
                                caller,
                                FieldEvent.of(FIELD_RESTORED, field, scope, dependents)
                                        .with(TrashChange.restored(item(field.id))))));
    }

    private Uni<Void> announceTrashed(FieldChange change, @Nullable ActionType<?> action) {
        Scope scope = change.scope();
        return UserTable.<UserTable>findById(scope.tableId())
                .chain(table -> Async.forEach(
                        change.fields(),
                        field -> events.append(
                                change.caller(),
                                FieldEvent.of(FIELD_DELETED, field, scope, change.dependents())
                                        .with(TrashChange.trashed(
                                                item(field.id), scope.ofField(field.fieldId()), field.name, table.name))
                                        .as(
                                                FieldEvent.action(action, field, scope),
                                                new FieldEvent.Subject(field.fieldId())))));
    }

    private static FieldChange changeOf(Caller caller, Scope scope, List<StoredField> fields) {
        return new FieldChange(caller, scope, fields, fields.size() != 1);
    }
}
