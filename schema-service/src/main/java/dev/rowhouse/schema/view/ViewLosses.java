package dev.rowhouse.schema.view;

import dev.rowhouse.platform.action.Edit;
import dev.rowhouse.schema.view.part.PartCopy;
import java.util.List;

/** What a field's conversion took from its table's views. It is JSON, so that an action's params can hold it. */
public record ViewLosses(List<PartCopy> parts, List<LostOptions> options) {

    public static final ViewLosses NONE = new ViewLosses(List.of(), List.of());

    /** How a view's options for the field were changed. */
    public record LostOptions(long viewId, Edit edit) {}
}
