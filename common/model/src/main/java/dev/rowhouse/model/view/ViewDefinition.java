package dev.rowhouse.model.view;

import java.util.stream.Stream;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.table.FieldOrder;
import java.util.List;
/**
 * What reading rows needs to know of a live view. It is part of its table's definition, so the version guard covers
 * it. Whatever concerns a trashed field is left out.
 *
 * @param filters {@link FilterTree#NONE} if the view's filters are disabled
 * @param visibleFields in the view's order; for a form, the enabled ones
 * @param aggregations a grid's {@code aggregation_raw_type}s, for its visible fields
 */
public record ViewDefinition(long id, String type, FilterTree filters, List<FieldOrder> groupBys, List<FieldOrder> sorts, List<FieldId> visibleFields, List<FieldAggregation> aggregations) {
    public record FieldAggregation(FieldId field, String type) {}

    /** A group's rows stay together, and are sorted within it. */
    public List<FieldOrder> order() {
        return Stream.concat(groupBys.stream(), sorts.stream()).toList();
    }
}
