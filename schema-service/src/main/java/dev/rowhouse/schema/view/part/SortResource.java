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
public final class SortResource {
    private final Parts parts;
    private final SortKind kind;
    private final CreatePartActionType create;
    private final UpdatePartActionType update;
    private final DeletePartActionType delete;

    SortResource(
            Parts parts,
            SortKind kind,
            CreatePartActionType.OfSort create,
            UpdatePartActionType.OfSort update,
            DeletePartActionType.OfSort delete) {
        this.parts = parts;
        this.kind = kind;
        this.create = create;
        this.update = update;
        this.delete = delete;
    }

    @GET
    @Path("{viewId}/sortings")
    public Uni<List<ObjectNode>> listViewSorts(@RestPath long viewId) {
        return parts.list(Caller.current(), kind, viewId);
    }

    @POST
    @Path("{viewId}/sortings")
    public Uni<ObjectNode> createViewSort(@RestPath long viewId, ObjectNode body) {
        return create.perform(Caller.current(), viewId, body);
    }

    @GET
    @Path("sort/{sortId}")
    public Uni<ObjectNode> getViewSort(@RestPath long sortId) {
        return parts.get(Caller.current(), kind, sortId);
    }

    @PATCH
    @Path("sort/{sortId}")
    public Uni<ObjectNode> updateViewSort(@RestPath long sortId, ObjectNode body) {
        return update.perform(Caller.current(), sortId, body);
    }

    @DELETE
    @Path("sort/{sortId}")
    public Uni<Void> deleteViewSort(@RestPath long sortId) {
        return delete.perform(Caller.current(), sortId);
    }
}
