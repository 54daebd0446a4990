package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.HoldingActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.catalog.FieldChange;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Any edit of a field, conversions included. What undo needs is kept as a {@link FieldUndoRecord}, since each undo and redo changes it. */
@Singleton
final class UpdateFieldActionType extends AbstractActionType<FieldEditor.Edited>
        implements HoldingActionType<FieldEditor.Edited> {
    private final FieldAccess access;
    private final FieldEditor editor;
    private final FieldDescriber describer;
    private final FieldUndoRecords undoRecords;

    UpdateFieldActionType(
            FieldAccess access, FieldEditor editor, FieldDescriber describer, FieldUndoRecords undoRecords) {
        super("update_field", FieldEditor.Edited.class);
        this.access = access;
        this.editor = editor;
        this.describer = describer;
        this.undoRecords = undoRecords;
    }

    Uni<FieldJson> perform(Caller caller, FieldId id, ObjectNode body) {
        return access.change(
                caller,
                Operation.UPDATE_FIELD,
                id,
                (place, field) -> edit(new FieldChange(caller, place.scope(), field, body), place));
    }

    private Uni<FieldJson> edit(FieldChange change, Catalog.Place place) {
        return editor.edit(change, this).chain(() -> describer.describe(change, place));
    }

    @Override
    public Uni<?> undo(Caller caller, FieldEditor.Edited edit) {
        return access.change(
                caller,
                Operation.UPDATE_FIELD,
                edit.fieldId(),
                (place, field) -> editor.reverse(caller, place.scope(), field, edit.undoRecordId()));
    }

    @Override
    public Uni<?> redo(Caller caller, FieldEditor.Edited edit) {
        return undo(caller, edit);
    }

    @Override
    public Uni<?> release(FieldEditor.Edited edit) {
        return undoRecords.forget(edit.undoRecordId());
    }
}
