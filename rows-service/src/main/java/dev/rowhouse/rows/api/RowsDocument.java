package dev.rowhouse.rows.api;

import java.util.List;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Documents the parameter that every route with a table's rows in its reply takes. A view's rows are always keyed by id. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class RowsDocument implements OASFilter {
    static final String USER_FIELD_NAMES = "user_field_names";

    @Override
    public Operation filterOperation(Operation operation) {
        if (!operation.getResponses().hasAPIResponse("200") || !List.of("Rows").equals(operation.getTags())) {
            return operation;
        }
        return operation.addParameter(OASFactory.createParameter()
                .name(USER_FIELD_NAMES)
                .in(Parameter.In.QUERY)
                .description("Spell fields by their names, not as field_ID.")
                .schema(OASFactory.createSchema().addType(SchemaType.BOOLEAN)));
    }
}
