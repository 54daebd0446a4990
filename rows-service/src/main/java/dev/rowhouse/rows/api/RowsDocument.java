package dev.rowhouse.rows.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Documents the parameters that routes read from the request itself. A view's rows are always keyed by id. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class RowsDocument implements OASFilter {
    static final String USER_FIELD_NAMES = "user_field_names";

    private static final Map<String, String> OF_LISTING = new TreeMap<>(Map.of(
            "filters", "A JSON tree of filters. One filter can also be given as filter__FIELD__TYPE.",
            "filter_type", "AND or OR: how the filter__ parameters are joined.",
            "search", "A text to find in any one cell.",
            "search_mode", "compat or full-text-with-count.",
            "order_by", "Fields with commas between them, each with - for descending.",
            "view_id", "Applies this view's filters and order.",
            "cursor", "Empty to start paging by key, and then the last reply's next_cursor."));

    @Override
    public Operation filterOperation(Operation operation) {
        if ("listRows".equals(operation.getOperationId())) {
            OF_LISTING.forEach((name, meaning) -> operation.addParameter(parameter(name, SchemaType.STRING, meaning)));
        }
        if (!operation.getResponses().hasAPIResponse("200") || !List.of("Rows").equals(operation.getTags())) {
            return operation;
        }
        return operation.addParameter(
                parameter(USER_FIELD_NAMES, SchemaType.BOOLEAN, "Spell fields by their names, not as field_ID."));
    }

    private static Parameter parameter(String name, SchemaType type, String meaning) {
        return OASFactory.createParameter()
                .name(name)
                .in(Parameter.In.QUERY)
                .description(meaning)
                .schema(OASFactory.createSchema().addType(type));
    }
}
