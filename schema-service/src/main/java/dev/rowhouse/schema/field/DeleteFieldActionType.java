package dev.rowhouse.schema.field;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.action.DeleteItemActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.schema.catalog.FieldEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class DeleteFieldActionType extends DeleteItemActionType<FieldEvent.Subject> {

    private final FieldTrashType trash;

    DeleteFieldActionType(FieldTrashType trash) {
        super("delete_field", FieldEvent.Subject.class, field -> field.fieldId().value(), trash);
        this.trash = trash;
    }

    /** Also tells what the deletion did to other fields and to views. */
    Uni<DeletedField> perform(Caller caller, FieldId id) {
        return trash.trash(caller, id.value(), this);
    }
}
