package dev.rowhouse.schema.sync;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.event.Edit;
import dev.rowhouse.schema.catalog.StoredField;
import org.jspecify.annotations.Nullable;

/** What can change of a field with no effect on its cells. */
record Label(String name, @Nullable String description) {
    static Label of(StoredField field) {
        return new Label(field.name, field.description);
    }

    private ObjectNode toJson() {
        return Json.object().put("name", name).put("description", description);
    }

    record Change(FieldId fieldId, Label before, Label after) {
        Change reversed() {
            return new Change(fieldId, after, before);
        }

        /** Changes only what this change did, and only if nobody else has changed that since. */
        Label applyTo(Label present) {
            ObjectNode changed = Edit.between(before.toJson(), after.toJson())
                    .applyTo(present.toJson(), "the field \"" + present.name + "\"");
            return Json.read(changed.toString(), Label.class);
        }
    }
}
