package dev.rowhouse.schema.view;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.schema.catalog.StoredView;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A view as the API shows it. Its options, and the parts that were asked for, stand beside the keys named here. */
@Schema(name = "View", additionalProperties = Schema.True.class)
public record ViewJson(
        long id,
        long tableId,
        String name,
        int order,
        String type,
        @JsonProperty("public") boolean shared,
        boolean publicViewHasPassword,
        String slug,
        String ownershipType,
        @JsonAnyGetter @Schema(hidden = true) Map<String, JsonNode> settings) {

    static ViewJson of(View view) {
        StoredView stored = view.stored();
        Map<String, JsonNode> settings = new LinkedHashMap<>();
        view.type().show(view.options()).forEachEntry(settings::put);
        return new ViewJson(
                stored.id,
                stored.tableId,
                stored.name,
                stored.position,
                stored.type,
                stored.isPublic,
                stored.passwordHash != null,
                // The link would show them what is hidden from them.
                view.fields().hidesNothing() ? stored.slug : "",
                "collaborative",
                settings);
    }
}
