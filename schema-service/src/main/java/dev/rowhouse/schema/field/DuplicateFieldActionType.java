package dev.rowhouse.schema.field;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.CreateItemActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.AccessCopy;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldEvent;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.computed.ComputedPlanner;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The copy is made by {@link DuplicateFieldJobType}. Redo brings that same copy back, and makes no new one. */
@Singleton
final class DuplicateFieldActionType extends CreateItemActionType<FieldEvent.Subject> {
    private final FieldLoader loader;
    private final FieldWriter writer;
    private final Permissions permissions;
    private final ComputedPlanner computed;

    DuplicateFieldActionType(
            FieldLoader loader,
            FieldWriter writer,
            Permissions permissions,
            FieldTrashType trash,
            ComputedPlanner computed) {
        super(
                "duplicate_field",
                FieldEvent.Subject.class,
                field -> field.fieldId().value(),
                trash);
        this.computed = computed;
        this.loader = loader;
        this.writer = writer;
        this.permissions = permissions;
    }

    /** Runs under the table's lock. The copy has its original's roles before anyone can see it. */
    Uni<StoredField> perform(Caller caller, Scope scope, StoredField original, boolean withCells) {
        return loader.load(original, scope)
                .call(field ->
                        field.is(Trait.COMPUTED) ? computed.requireAllBehind(caller, scope, field) : Async.done())
                .chain(field -> requestForCopy(original, field, withCells)
                        .chain(body -> writer.create(
                                caller, scope, body, Optional.of(field).filter(source -> withCells), this)))
                .map(FieldChange::field)
                .call(copy -> permissions.copyAccess(caller, new AccessCopy(pairs(scope, original, copy), false)));
    }

    private static Uni<ObjectNode> requestForCopy(StoredField original, Field field, boolean withCells) {
        return StoredField.liveIn(original.table())
                .map(others -> FieldNames.nextNumbered(original.name, others))
                .chain(name -> FieldWriter.requestFor(field, original.description)
                        .map(body -> body.put("name", name).put(Field.REQUIRED.key(), withCells && field.required())));
    }

    private static List<AccessCopy.Pair> pairs(Scope scope, StoredField original, StoredField copy) {
        AccessCopy.Pair own = new AccessCopy.Pair(scope.ofField(original.fieldId()), scope.ofField(copy.fieldId()));
        if (original.relatedFieldId == null || copy.relatedFieldId == null) {
            return List.of(own);
        }
        Scope linked = scope.ofTable(new TableId(requireNonNull(original.linkedTableId)));
        return List.of(
                own,
                new AccessCopy.Pair(
                        linked.ofField(new FieldId(original.relatedFieldId)),
                        linked.ofField(new FieldId(copy.relatedFieldId))));
    }
}
