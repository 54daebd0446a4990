package dev.rowhouse.platform.trash;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Where trash-service reaches the owner of an item. */
@Singleton
@Path("/internal/trash")
public final class TrashTypeResource {
    private final TrashTypes types;
    private final TrashPurger purger;

    TrashTypeResource(TrashTypes types, TrashPurger purger) {
        this.types = types;
        this.purger = purger;
    }

    @GET
    @Path("types")
    public List<TrashType.Description> types() {
        return types.all().stream()
                .map(type -> new TrashType.Description(type.name(), type.needsParentId()))
                .toList();
    }

    @POST
    @Path("restore")
    public Uni<Void> restore(TrashItem item) {
        return types.of(item).restore(Caller.current(), item).replaceWithVoid();
    }

    @POST
    @Path("condemn")
    public Uni<Void> condemn(PurgeRequest request) {
        return purger.condemn(Caller.current(), request.entries());
    }

    @POST
    @Path("purge")
    public Uni<List<PurgeRequest.Outcome>> purge(PurgeRequest request) {
        return purger.purge(request.entries());
    }
}
