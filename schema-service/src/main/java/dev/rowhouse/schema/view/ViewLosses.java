package dev.rowhouse.schema.view;

import dev.rowhouse.platform.event.Edit;
import dev.rowhouse.schema.view.part.ConversionMark;
import dev.rowhouse.schema.view.part.PartCopy;
import java.util.List;
import java.util.Objects;

/** What a field's conversion took from its table's views. It is JSON, so that an action's params can hold it. */
public record ViewLosses(List<PartCopy> parts, List<LostOptions> options, List<MarkedFilter> filters) {
    public static final ViewLosses NONE = new ViewLosses(List.of(), List.of(), List.of());

    /** Release 0.1.0 stored no marks. */
    public ViewLosses {
        filters = Objects.requireNonNullElse(filters, List.of());
    }

    /** A filter is marked and not removed, so that its view stays closed to visitors. */
    public record MarkedFilter(long id, ConversionMark before, ConversionMark after) {}

    /** How a view's options for the field were changed. */
    public record LostOptions(long viewId, Edit edit) {}
}
