package dev.rowhouse.permissions.role;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/database/tables/{tableId}/row-rule")
@Tag(name = "Permissions")
public final class RowRuleResource {
    private final RowRules rules;
    private final UpdateRowRuleActionType update;

    RowRuleResource(RowRules rules, UpdateRowRuleActionType update) {
        this.rules = rules;
        this.update = update;
    }

    /** @param fieldId a tree, so that leaving it out is a mistake and not the same as null, which removes the rule */
    public record RowRuleRequest(
            @NotNull @Schema(implementation = Long.class, nullable = true)
            JsonNode fieldId) {}

    @GET
    public Uni<RowRules.Description> getRowRule(@RestPath long tableId) {
        return rules.describe(Caller.current(), new TableId(tableId));
    }

    @PUT
    public Uni<RowRules.Description> updateRowRule(@RestPath long tableId, RowRuleRequest request) {
        JsonNode id = request.fieldId();
        if (!id.isNull() && !(id.isIntegralNumber() && id.canConvertToLong())) {
            throw Problems.at("field_id", new InvalidValueException("This must be a field's id, or null."));
        }
        return update.perform(Caller.current(), new TableId(tableId), id.isNull() ? null : id.longValue());
    }
}
