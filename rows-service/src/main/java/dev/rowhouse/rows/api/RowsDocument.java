package dev.rowhouse.rows.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Documents the parameter that every route with rows in its reply takes. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class RowsDocument implements OASFilter {
    static final String USER_FIELD_NAMES = "user_field_names";

    @Override
    public Operation filterOperation(Operation operation) {
        if (!operation.getResponses().hasAPIResponse("200")) {
            return operation;
        }
        return operation.addParameter(OASFactory.createParameter()
                .name(USER_FIELD_NAMES)
                .in(Parameter.In.QUERY)
                .description("Spell fields by their names, not as field_ID.")
                .schema(OASFactory.createSchema().addType(SchemaType.BOOLEAN)));
    }
}
