package dev.rowhouse.schema.field;

import dev.rowhouse.schema.view.SharedViewImpact;
import java.util.List;

/** What deleting a field has done to others, or would do. */
public record DeletedField(
        List<FieldJson> relatedFields,
        List<SharedViewImpact.ClosedView> closedViews,
        List<FieldImpact.BrokenField> brokenFields) {
    DeletedField(List<FieldJson> relatedFields, FieldImpact.Impact impact) {
        this(relatedFields, impact.closedViews(), impact.brokenFields());
    }
}
