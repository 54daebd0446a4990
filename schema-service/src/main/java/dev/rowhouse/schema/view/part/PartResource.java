package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** The same five routes for each kind of part. Their paths follow no one pattern. */
@Singleton
@Path("/api/database/views")
@Tag(name = "Views")
public final class PartResource {

    private final Parts parts;
    private final FilterKind filters;
    private final FilterGroupKind filterGroups;
    private final SortKind sorts;
    private final GroupByKind groupBys;
    private final DecorationKind decorations;

    PartResource(
            Parts parts,
            FilterKind filters,
            FilterGroupKind filterGroups,
            SortKind sorts,
            GroupByKind groupBys,
            DecorationKind decorations) {
        this.parts = parts;
        this.filters = filters;
        this.filterGroups = filterGroups;
        this.sorts = sorts;
        this.groupBys = groupBys;
        this.decorations = decorations;
    }

    @GET
    @Path("{viewId}/filters")
    public Uni<List<ObjectNode>> listViewFilters(@RestPath long viewId) {
        return parts.list(Caller.current(), filters, viewId);
    }

    @POST
    @Path("{viewId}/filters")
    public Uni<ObjectNode> createViewFilter(@RestPath long viewId, ObjectNode body) {
        return parts.create(Caller.current(), filters, viewId, body);
    }

    @GET
    @Path("filter/{filterId}")
    public Uni<ObjectNode> getViewFilter(@RestPath long filterId) {
        return parts.get(Caller.current(), filters, filterId);
    }

    @PATCH
    @Path("filter/{filterId}")
    public Uni<ObjectNode> updateViewFilter(@RestPath long filterId, ObjectNode body) {
        return parts.update(Caller.current(), filters, filterId, body);
    }

    @DELETE
    @Path("filter/{filterId}")
    public Uni<Void> deleteViewFilter(@RestPath long filterId) {
        return parts.delete(Caller.current(), filters, filterId);
    }

    @GET
    @Path("{viewId}/filter-groups")
    public Uni<List<ObjectNode>> listViewFilterGroups(@RestPath long viewId) {
        return parts.list(Caller.current(), filterGroups, viewId);
    }

    @POST
    @Path("{viewId}/filter-groups")
    public Uni<ObjectNode> createViewFilterGroup(@RestPath long viewId, ObjectNode body) {
        return parts.create(Caller.current(), filterGroups, viewId, body);
    }

    @GET
    @Path("filter-group/{groupId}")
    public Uni<ObjectNode> getViewFilterGroup(@RestPath long groupId) {
        return parts.get(Caller.current(), filterGroups, groupId);
    }

    @PATCH
    @Path("filter-group/{groupId}")
    public Uni<ObjectNode> updateViewFilterGroup(@RestPath long groupId, ObjectNode body) {
        return parts.update(Caller.current(), filterGroups, groupId, body);
    }

    @DELETE
    @Path("filter-group/{groupId}")
    public Uni<Void> deleteViewFilterGroup(@RestPath long groupId) {
        return parts.delete(Caller.current(), filterGroups, groupId);
    }

    @GET
    @Path("{viewId}/sortings")
    public Uni<List<ObjectNode>> listViewSorts(@RestPath long viewId) {
        return parts.list(Caller.current(), sorts, viewId);
    }

    @POST
    @Path("{viewId}/sortings")
    public Uni<ObjectNode> createViewSort(@RestPath long viewId, ObjectNode body) {
        return parts.create(Caller.current(), sorts, viewId, body);
    }

    @GET
    @Path("sort/{sortId}")
    public Uni<ObjectNode> getViewSort(@RestPath long sortId) {
        return parts.get(Caller.current(), sorts, sortId);
    }

    @PATCH
    @Path("sort/{sortId}")
    public Uni<ObjectNode> updateViewSort(@RestPath long sortId, ObjectNode body) {
        return parts.update(Caller.current(), sorts, sortId, body);
    }

    @DELETE
    @Path("sort/{sortId}")
    public Uni<Void> deleteViewSort(@RestPath long sortId) {
        return parts.delete(Caller.current(), sorts, sortId);
    }

    @GET
    @Path("{viewId}/group_bys")
    public Uni<List<ObjectNode>> listViewGroupBys(@RestPath long viewId) {
        return parts.list(Caller.current(), groupBys, viewId);
    }

    @POST
    @Path("{viewId}/group_bys")
    public Uni<ObjectNode> createViewGroupBy(@RestPath long viewId, ObjectNode body) {
        return parts.create(Caller.current(), groupBys, viewId, body);
    }

    @GET
    @Path("group_by/{groupById}")
    public Uni<ObjectNode> getViewGroupBy(@RestPath long groupById) {
        return parts.get(Caller.current(), groupBys, groupById);
    }

    @PATCH
    @Path("group_by/{groupById}")
    public Uni<ObjectNode> updateViewGroupBy(@RestPath long groupById, ObjectNode body) {
        return parts.update(Caller.current(), groupBys, groupById, body);
    }

    @DELETE
    @Path("group_by/{groupById}")
    public Uni<Void> deleteViewGroupBy(@RestPath long groupById) {
        return parts.delete(Caller.current(), groupBys, groupById);
    }

    @GET
    @Path("{viewId}/decorations")
    public Uni<List<ObjectNode>> listViewDecorations(@RestPath long viewId) {
        return parts.list(Caller.current(), decorations, viewId);
    }

    @POST
    @Path("{viewId}/decorations")
    public Uni<ObjectNode> createViewDecoration(@RestPath long viewId, ObjectNode body) {
        return parts.create(Caller.current(), decorations, viewId, body);
    }

    @GET
    @Path("decoration/{decorationId}")
    public Uni<ObjectNode> getViewDecoration(@RestPath long decorationId) {
        return parts.get(Caller.current(), decorations, decorationId);
    }

    @PATCH
    @Path("decoration/{decorationId}")
    public Uni<ObjectNode> updateViewDecoration(@RestPath long decorationId, ObjectNode body) {
        return parts.update(Caller.current(), decorations, decorationId, body);
    }

    @DELETE
    @Path("decoration/{decorationId}")
    public Uni<Void> deleteViewDecoration(@RestPath long decorationId) {
        return parts.delete(Caller.current(), decorations, decorationId);
    }
}
