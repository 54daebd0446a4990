package dev.rowhouse.schema.catalog;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * Keeps something that rests on fields in step with them. Every method runs in the change's transaction, under the
 * table's lock, and before the field's event is appended. A failure refuses the whole change.
 */
public interface FieldListener {
    // The values for a listener's @Priority. The highest is told first.
    int RULES = 50;
    int LINKS = 40;
    int VIEWS = 30;
    int NUMBERING = 20;
    int FORMULAS = 10;

    /** The fields are stored, and have their cells. */
    default Uni<?> created(FieldChange change, List<Field> fields) {
        return Async.done();
    }

    /** The field and its cells are still as they were. */
    default Uni<?> editing(FieldChange change, FieldEdit edit) {
        return Async.done();
    }

    /** The cells are converted, and the field has its new definition. */
    default Uni<?> edited(FieldChange change, FieldEdit edit) {
        return Async.done();
    }

    default Uni<?> trashing(FieldChange change) {
        return Async.done();
    }

    default Uni<?> trashed(FieldChange change) {
        return Async.done();
    }

    default Uni<?> restoring(FieldChange change) {
        return Async.done();
    }

    /** Called again for the related field that returns with a link. */
    default Uni<?> restored(FieldChange change) {
        return Async.done();
    }

    /** Ends any change to a table or its fields, and so is the only one that comes after the events. */
    default Uni<?> tableChanged(TableId table) {
        return Async.done();
    }
}
