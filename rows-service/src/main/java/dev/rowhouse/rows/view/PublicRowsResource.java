package dev.rowhouse.rows.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.caller.Open;
import dev.rowhouse.platform.web.Paging;
import dev.rowhouse.rows.api.RowSchemas;
import dev.rowhouse.rows.table.FoundRows;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What a shared view shows to whoever has its link. */
@Singleton
@Path("/api/database/views")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Shared views")
public final class PublicRowsResource {
    private final ViewResolver views;
    private final ViewRows rows;
    private final Aggregations aggregations;
    private final LinkLookup links;

    PublicRowsResource(ViewResolver views, ViewRows rows, Aggregations aggregations, LinkLookup links) {
        this.views = views;
        this.rows = rows;
        this.aggregations = aggregations;
        this.links = links;
    }

    @GET
    @Open
    @SecurityRequirementsSet({})
    @Path("grid/{slug}/public/rows")
    @APIResponseSchema(RowSchemas.RowPage.class)
    public Uni<byte[]> listSharedGridRows(@RestPath String slug, HttpServerRequest request) {
        return views.asVisitor(Layout.GRID, slug, request, view -> rows.list(view, request));
    }

    @GET
    @Open
    @SecurityRequirementsSet({})
    @Path("gallery/{slug}/public/rows")
    @APIResponseSchema(RowSchemas.RowPage.class)
    public Uni<byte[]> listSharedGalleryRows(@RestPath String slug, HttpServerRequest request) {
        return views.asVisitor(Layout.GALLERY, slug, request, view -> rows.list(view, request));
    }

    @GET
    @Open
    @SecurityRequirementsSet({})
    @Path("grid/{slug}/public/aggregations")
    public Uni<ObjectNode> getSharedAggregations(@RestPath String slug, HttpServerRequest request) {
        return views.asVisitor(Layout.GRID, slug, request, aggregations::saved);
    }

    /** It has no {@code ETag}, which would tell when a hidden cell changes. */
    @GET
    @Open
    @SecurityRequirementsSet({})
    @Path("{slug}/row/{rowId}")
    @APIResponseSchema(RowSchemas.OneRow.class)
    public Uni<byte[]> getSharedRow(@RestPath String slug, @RestPath long rowId, HttpServerRequest request) {
        return views.asVisitor(slug, request, view -> rows.one(view, rowId)).map(FoundRows::asRow);
    }

    @GET
    @Open
    @SecurityRequirementsSet({})
    @Path("{slug}/link-row-field-lookup/{fieldId}")
    @APIResponseSchema(RowSchemas.RowPage.class)
    public Uni<byte[]> lookUpLinkedRows(
            @RestPath String slug,
            @RestPath long fieldId,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String size,
            HttpServerRequest request) {
        return views.asVisitor(
                slug,
                request,
                view -> links.list(view, new FieldId(fieldId), request.params(), new Paging(page, size, request)));
    }
}
