package dev.rowhouse.schema.field;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A field as the API shows it. Its type's options stand beside the keys named here. */
@Schema(name = "Field", additionalProperties = Schema.True.class)
public record FieldJson(
        long id,
        long tableId,
        String name,
        int order,
        String type,
        boolean primary,
        boolean readOnly,
        @Nullable String description,
        @Nullable String externalKey,
        long databaseId,
        long workspaceId,
        List<FieldConstraint> fieldConstraints,
        List<FieldJson> relatedFields,
        @JsonAnyGetter @Schema(hidden = true) Map<String, JsonNode> options) {

    public record FieldConstraint(String typeName) {}

    public static List<FieldConstraint> constraints(boolean unique) {
        return unique ? List.of(new FieldConstraint(FieldRequest.UNIQUE)) : List.of();
    }

    FieldJson withRelated(List<FieldJson> others) {
        return new FieldJson(
                id,
                tableId,
                name,
                order,
                type,
                primary,
                readOnly,
                description,
                externalKey,
                databaseId,
                workspaceId,
                fieldConstraints,
                others,
                options);
    }
}
