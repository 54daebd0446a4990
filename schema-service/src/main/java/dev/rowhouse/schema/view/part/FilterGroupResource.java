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

@Singleton
@Path("/api/database/views")
@Tag(name = "Views")
public final class FilterGroupResource {
    private final Parts parts;
    private final FilterGroupKind kind;
    private final CreatePartActionType create;
    private final UpdatePartActionType update;
    private final DeletePartActionType delete;

    FilterGroupResource(
            Parts parts,
            FilterGroupKind kind,
            CreatePartActionType.OfFilterGroup create,
            UpdatePartActionType.OfFilterGroup update,
            DeletePartActionType.OfFilterGroup delete) {
        this.parts = parts;
        this.kind = kind;
        this.create = create;
        this.update = update;
        this.delete = delete;
    }

    @GET
    @Path("{viewId}/filter-groups")
    public Uni<List<ObjectNode>> listViewFilterGroups(@RestPath long viewId) {
        return parts.list(Caller.current(), kind, viewId);
    }

    @POST
    @Path("{viewId}/filter-groups")
    public Uni<ObjectNode> createViewFilterGroup(@RestPath long viewId, ObjectNode body) {
        return create.perform(Caller.current(), viewId, body);
    }

    @GET
    @Path("filter-group/{groupId}")
    public Uni<ObjectNode> getViewFilterGroup(@RestPath long groupId) {
        return parts.get(Caller.current(), kind, groupId);
    }

    @PATCH
    @Path("filter-group/{groupId}")
    public Uni<ObjectNode> updateViewFilterGroup(@RestPath long groupId, ObjectNode body) {
        return update.perform(Caller.current(), groupId, body);
    }

    @DELETE
    @Path("filter-group/{groupId}")
    public Uni<Void> deleteViewFilterGroup(@RestPath long groupId) {
        return delete.perform(Caller.current(), groupId);
    }
}
