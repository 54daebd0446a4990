package dev.rowhouse.rows.api;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.rows.read.AdjacentRows;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Singleton
@Path("/api/database/rows/table/{tableId}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Rows")
public final class AdjacentRowResource {
    private final AdjacentRows rows;

    AdjacentRowResource(AdjacentRows rows) {
        this.rows = rows;
    }

    @GET
    @Path("{rowId}/adjacent")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(implementation = RowSchemas.OneRow.class)))
    @APIResponse(responseCode = "204", description = "There is no row on that side.")
    public Uni<RestResponse<byte[]>> getAdjacentRow(
            @RestPath long tableId, @RestPath long rowId, HttpServerRequest request) {
        return rows.find(Caller.current(), new TableId(tableId), rowId, RowResource.naming(request), request.params())
                .map(found -> found.isEmpty()
                        ? RestResponse.noContent()
                        : RestResponse.ok(RowResource.oneRow(found, request)));
    }
}
