package dev.rowhouse.rows.view;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.rows.api.RowSchemas;
import dev.rowhouse.rows.table.FoundRows;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The rows of a grid or a gallery, for members of its workspace. */
@Singleton
@Path("/api/database/views")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Rows of views")
public final class ViewRowsResource {
    private final ViewResolver views;
    private final ViewRows rows;
    private final Aggregations aggregations;

    ViewRowsResource(ViewResolver views, ViewRows rows, Aggregations aggregations) {
        this.views = views;
        this.rows = rows;
        this.aggregations = aggregations;
    }

    /** @param fieldIds all of them if left out */
    public record ChosenCells(
            @NotNull @Size(min = 1, max = Limits.ROWS_PER_REQUEST)
            List<@NotNull Long> rowIds,

            @Nullable @Size(max = Limits.FIELDS_PER_TABLE) List<@NotNull Long> fieldIds) {
        boolean includes(Field field) {
            return fieldIds == null || fieldIds.contains(field.id().value());
        }
    }

    @GET
    @Path("grid/{viewId}")
    @APIResponseSchema(RowSchemas.RowPage.class)
    public Uni<byte[]> listGridRows(@RestPath long viewId, HttpServerRequest request) {
        return views.asMember(Layout.GRID, viewId, request.params(), view -> rows.list(view, request));
    }

    @GET
    @Path("gallery/{viewId}")
    @APIResponseSchema(RowSchemas.RowPage.class)
    public Uni<byte[]> listGalleryRows(@RestPath long viewId, HttpServerRequest request) {
        return views.asMember(Layout.GALLERY, viewId, request.params(), view -> rows.list(view, request));
    }

    /** For a client that refreshes the rows it has on screen, which may no longer pass the view's filters. */
    @POST
    @Path("grid/{viewId}")
    @APIResponseSchema(value = RowSchemas.OneRow[].class, responseCode = "200")
    public Uni<byte[]> readGridCells(@RestPath long viewId, ChosenCells body) {
        return views.asMember(
                        Layout.GRID,
                        viewId,
                        MultiMap.caseInsensitiveMultiMap(),
                        view -> rows.inTable(
                                view.table(),
                                body.rowIds(),
                                view.fields().stream().filter(body::includes).toList()))
                .map(FoundRows::asList);
    }

    @GET
    @Path("grid/{viewId}/aggregations")
    public Uni<ObjectNode> getAggregations(@RestPath long viewId, HttpServerRequest request) {
        return views.asMember(Layout.GRID, viewId, request.params(), aggregations::saved);
    }

    @GET
    @Path("grid/{viewId}/aggregation/{fieldId}")
    public Uni<ObjectNode> getAggregation(
            @RestPath long viewId,
            @RestPath long fieldId,
            @RestQuery @Nullable String type,
            HttpServerRequest request) {
        return views.asMember(
                Layout.GRID,
                viewId,
                request.params(),
                view -> aggregations.one(view, new FieldId(fieldId), requireNonNullElse(type, "")));
    }
}
