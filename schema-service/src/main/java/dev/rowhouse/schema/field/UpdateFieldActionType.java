package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.action.HoldingActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.FieldAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Any edit of a field, conversions included. What undo needs is kept as a {@link FieldUndoRecord}, since each turn changes it. */
@Singleton
final class UpdateFieldActionType implements HoldingActionType<FieldEditor.Edited> {
    private final FieldAccess access;
    private final FieldEditor editor;
    private final FieldDescriber describer;
    private final FieldUndoRecords waysBack;

    UpdateFieldActionType(FieldAccess access, FieldEditor editor, FieldDescriber describer, FieldUndoRecords waysBack) {
        this.access = access;
        this.editor = editor;
        this.describer = describer;
        this.waysBack = waysBack;
    }

    @Override
    public String name() {
        return "update_field";
    }

    @Override
    public Class<FieldEditor.Edited> paramsType() {
        return FieldEditor.Edited.class;
    }

    Uni<FieldJson> perform(Caller caller, FieldId id, ObjectNode body) {
        return access.change(
                caller,
                Operation.UPDATE_FIELD,
                id,
                (place, field) -> editor.edit(caller, place.scope(), field, body, this)
                        .chain(changed -> describer.describe(changed, place)));
    }

    @Override
    public Uni<?> undo(Caller caller, FieldEditor.Edited edit) {
        return access.change(
                caller,
                Operation.UPDATE_FIELD,
                edit.fieldId(),
                (place, field) -> editor.turn(caller, place.scope(), field, edit.wayBackId()));
    }

    @Override
    public Uni<?> redo(Caller caller, FieldEditor.Edited edit) {
        return undo(caller, edit);
    }

    @Override
    public Uni<?> release(FieldEditor.Edited edit) {
        return waysBack.forget(edit.wayBackId());
    }
}
