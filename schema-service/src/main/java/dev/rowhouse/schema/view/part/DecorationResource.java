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
public final class DecorationResource {
    private final Parts parts;
    private final DecorationKind kind;
    private final CreatePartActionType create;
    private final UpdatePartActionType update;
    private final DeletePartActionType delete;

    DecorationResource(
            Parts parts,
            DecorationKind kind,
            CreatePartActionType.OfDecoration create,
            UpdatePartActionType.OfDecoration update,
            DeletePartActionType.OfDecoration delete) {
        this.parts = parts;
        this.kind = kind;
        this.create = create;
        this.update = update;
        this.delete = delete;
    }

    @GET
    @Path("{viewId}/decorations")
    public Uni<List<ObjectNode>> listViewDecorations(@RestPath long viewId) {
        return parts.list(Caller.current(), kind, viewId);
    }

    @POST
    @Path("{viewId}/decorations")
    public Uni<ObjectNode> createViewDecoration(@RestPath long viewId, ObjectNode body) {
        return create.perform(Caller.current(), viewId, body);
    }

    @GET
    @Path("decoration/{decorationId}")
    public Uni<ObjectNode> getViewDecoration(@RestPath long decorationId) {
        return parts.get(Caller.current(), kind, decorationId);
    }

    @PATCH
    @Path("decoration/{decorationId}")
    public Uni<ObjectNode> updateViewDecoration(@RestPath long decorationId, ObjectNode body) {
        return update.perform(Caller.current(), decorationId, body);
    }

    @DELETE
    @Path("decoration/{decorationId}")
    public Uni<Void> deleteViewDecoration(@RestPath long decorationId) {
        return delete.perform(Caller.current(), decorationId);
    }
}
