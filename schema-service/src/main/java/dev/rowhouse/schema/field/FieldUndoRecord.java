package dev.rowhouse.schema.field;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.schema.view.ViewLosses;
import org.jspecify.annotations.Nullable;

/**
 * What taking back one edit of a field needs, beside the cells in its {@link SideTable}. Undo and redo each turn it
 * round, so that it always leads away from the present state.
 *
 * @param viewParts what the edit removed from views
 * @param detachedFieldId the related field that the edit took from a link's other table
 */
record FieldUndoRecord(
        long id,
        FieldId fieldId,
        FieldVersion before,
        FieldVersion after,
        ViewLosses viewParts,
        @Nullable Long detachedFieldId) {}
