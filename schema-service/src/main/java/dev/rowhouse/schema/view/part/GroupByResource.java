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
public final class GroupByResource {
    private final Parts parts;
    private final GroupByKind kind;
    private final CreatePartActionType create;
    private final UpdatePartActionType update;
    private final DeletePartActionType delete;

    GroupByResource(
            Parts parts,
            GroupByKind kind,
            CreatePartActionType.OfGroupBy create,
            UpdatePartActionType.OfGroupBy update,
            DeletePartActionType.OfGroupBy delete) {
        this.parts = parts;
        this.kind = kind;
        this.create = create;
        this.update = update;
        this.delete = delete;
    }

    @GET
    @Path("{viewId}/group_bys")
    public Uni<List<ObjectNode>> listViewGroupBys(@RestPath long viewId) {
        return parts.list(Caller.current(), kind, viewId);
    }

    @POST
    @Path("{viewId}/group_bys")
    public Uni<ObjectNode> createViewGroupBy(@RestPath long viewId, ObjectNode body) {
        return create.perform(Caller.current(), viewId, body);
    }

    @GET
    @Path("group_by/{groupById}")
    public Uni<ObjectNode> getViewGroupBy(@RestPath long groupById) {
        return parts.get(Caller.current(), kind, groupById);
    }

    @PATCH
    @Path("group_by/{groupById}")
    public Uni<ObjectNode> updateViewGroupBy(@RestPath long groupById, ObjectNode body) {
        return update.perform(Caller.current(), groupById, body);
    }

    @DELETE
    @Path("group_by/{groupById}")
    public Uni<Void> deleteViewGroupBy(@RestPath long groupById) {
        return delete.perform(Caller.current(), groupById);
    }
}
