package dev.rowhouse.schema.field;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.platform.permission.Scope;
import java.util.LinkedHashMap;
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
        long databaseId,
        long workspaceId,
        List<JsonNode> fieldConstraints,
        List<FieldJson> relatedFields,
        @JsonAnyGetter @Schema(hidden = true) Map<String, JsonNode> options) {

    static FieldJson of(StoredField stored, Field field, Scope scope) {
        Map<String, JsonNode> options = new LinkedHashMap<>();
        field.options().toJson().forEachEntry(options::put);
        return new FieldJson(
                stored.id,
                stored.tableId,
                stored.name,
                stored.position,
                stored.type,
                stored.isPrimary,
                false,
                stored.description,
                scope.databaseId(),
                scope.workspaceId(),
                List.of(),
                List.of(),
                options);
    }
}
