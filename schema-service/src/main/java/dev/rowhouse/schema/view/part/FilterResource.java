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
public final class FilterResource {
    private final Parts parts;
    private final FilterKind kind;
    private final CreatePartActionType create;
    private final UpdatePartActionType update;
    private final DeletePartActionType delete;

    FilterResource(
            Parts parts,
            FilterKind kind,
            CreatePartActionType.OfFilter create,
            UpdatePartActionType.OfFilter update,
            DeletePartActionType.OfFilter delete) {
        this.parts = parts;
        this.kind = kind;
        this.create = create;
        this.update = update;
        this.delete = delete;
    }

    @GET
    @Path("{viewId}/filters")
    public Uni<List<ObjectNode>> listViewFilters(@RestPath long viewId) {
        return parts.list(Caller.current(), kind, viewId);
    }

    @POST
    @Path("{viewId}/filters")
    public Uni<ObjectNode> createViewFilter(@RestPath long viewId, ObjectNode body) {
        return create.perform(Caller.current(), viewId, body);
    }

    @GET
    @Path("filter/{filterId}")
    public Uni<ObjectNode> getViewFilter(@RestPath long filterId) {
        return parts.get(Caller.current(), kind, filterId);
    }

    @PATCH
    @Path("filter/{filterId}")
    public Uni<ObjectNode> updateViewFilter(@RestPath long filterId, ObjectNode body) {
        return update.perform(Caller.current(), filterId, body);
    }

    @DELETE
    @Path("filter/{filterId}")
    public Uni<Void> deleteViewFilter(@RestPath long filterId) {
        return delete.perform(Caller.current(), filterId);
    }
}
