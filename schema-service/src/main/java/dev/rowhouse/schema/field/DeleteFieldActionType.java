package dev.rowhouse.schema.field;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.schema.catalog.FieldEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class DeleteFieldActionType implements ActionType<FieldEvent.Subject> {
    private final FieldTrashType trash;

    DeleteFieldActionType(FieldTrashType trash) {
        this.trash = trash;
    }

    @Override
    public String name() {
        return "delete_field";
    }

    @Override
    public Class<FieldEvent.Subject> paramsType() {
        return FieldEvent.Subject.class;
    }

    Uni<DeletedField> perform(Caller caller, FieldId id) {
        return trash.trash(caller, id, this);
    }

    @Override
    public Uni<?> undo(Caller caller, FieldEvent.Subject deleted) {
        return trash.restore(caller, deleted.fieldId());
    }

    @Override
    public Uni<?> redo(Caller caller, FieldEvent.Subject deleted) {
        return trash.trash(caller, deleted.fieldId(), this);
    }
}
