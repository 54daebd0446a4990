package dev.rowhouse.rows.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.rows.action.CreateActionType;
import dev.rowhouse.rows.action.UpdateActionType;
import dev.rowhouse.rows.write.RowUpserts;
import dev.rowhouse.rows.write.SentRows;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/database/rows/table/{tableId}/upsert")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Rows")
public final class UpsertResource {
    private final RowUpserts upserts;
    private final UpdateActionType update;
    private final CreateActionType.Batch create;

    UpsertResource(RowUpserts upserts, UpdateActionType update, CreateActionType.Batch create) {
        this.upserts = upserts;
        this.update = update;
        this.create = create;
    }

    public record Upsert(
            @NotNull @Size(min = 1, max = Limits.FIELDS_PER_CONSTRAINT)
            List<@NotNull String> match,

            @NotNull @Size(min = 1, max = Limits.ROWS_PER_REQUEST)
            List<JsonNode> items) {}

    record UpsertedRows(List<RowSchemas.OneRow> items, int created, int updated) {}

    /** To undo, an upsert is an update and a creation in one action group. */
    @POST
    @APIResponseSchema(value = UpsertedRows.class, responseCode = "200")
    public Uni<byte[]> upsertRows(@RestPath long tableId, Upsert body, HttpServerRequest request) {
        TableId table = new TableId(tableId);
        return upserts.upsert(
                        Caller.current().inActionGroup(),
                        table,
                        body.match(),
                        SentRows.batch(body.items(), RowResource.naming(request)),
                        new RowUpserts.Actions(Action.onTable(update, table), Action.onTable(create, table)))
                .map(outcome -> outcome.items()
                        .asMemberOf(
                                Json.object().put("created", outcome.created()).put("updated", outcome.updated()),
                                "items"));
    }
}
