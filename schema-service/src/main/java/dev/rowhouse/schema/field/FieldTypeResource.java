package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.computed.ResultOptions;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.type.FieldTypes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Describes the field types, so that a client can build its field form without knowing them. */
@Singleton
@Path("/api/database/field-types")
@Tag(name = "Fields")
public final class FieldTypeResource {
    private final FieldTypes types;
    private final FilterTypes filters;

    FieldTypeResource(FieldTypes types, FilterTypes filters) {
        this.types = types;
        this.filters = filters;
    }

    public record FieldTypeDescription(String type, ObjectNode optionsSchema, List<String> filters, boolean readOnly) {}

    @GET
    public List<FieldTypeDescription> listFieldTypes() {
        return types.all().stream()
                .map(type -> new FieldTypeDescription(
                        type.name(),
                        schemaOf(type),
                        filters.fitting(type),
                        type.traits().contains(Trait.READ_ONLY)))
                .toList();
    }

    private static ObjectNode schemaOf(FieldType type) {
        ObjectNode schema = Option.schemaOf("object").put("$schema", "https://json-schema.org/draft/2020-12/schema");
        ObjectNode properties = schema.putObject("properties");
        FieldTypes.optionsOf(type).forEach(option -> properties.set(option.key(), option.schema()));
        ResultOptions.forApi(properties);
        return schema;
    }
}
