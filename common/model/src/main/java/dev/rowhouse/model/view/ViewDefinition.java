package dev.rowhouse.model.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.table.FieldOrder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What reading rows needs to know of a live view. It is part of its table's definition, so the version guard covers
 * it. Whatever concerns a trashed field is left out.
 *
 * @param filters {@link FilterTree#NONE} if the view's filters are disabled
 * @param visibleFields in the view's order; for a form, the enabled ones
 * @param aggregations a grid's {@code aggregation_raw_type}s, for its visible fields
 * @param fieldOptions the API's {@code field_options}, keyed by field id. Hidden fields are among them.
 * @param form set if the view takes rows, and shows none
 */
public record ViewDefinition(
        long id,
        String type,
        FilterTree filters,
        List<FieldOrder> groupBys,
        List<FieldOrder> sorts,
        List<FieldId> visibleFields,
        List<FieldAggregation> aggregations,
        ObjectNode fieldOptions,
        @Nullable FormDefinition form) {

    public record FieldAggregation(FieldId field, String type) {}

    /** A group's rows stay together, and are sorted within it. */
    public List<FieldOrder> order() {
        return Stream.concat(groupBys.stream(), sorts.stream()).toList();
    }

    public static RowhouseException missing(long id) {
        return ErrorCode.ERROR_VIEW_DOES_NOT_EXIST.because("View " + id + " does not exist, or is in the trash.");
    }
}
