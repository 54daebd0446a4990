package dev.rowhouse.platform.trash;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.platform.caller.Caller;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where trash-service reaches the owner of an item. */
@Singleton
@Path("/internal/trash")
public final class TrashTypeResource {
    private final Map<String, TrashType> types;

    TrashTypeResource(@All List<TrashType> types) {
        this.types = types.stream().collect(toMap(TrashType::name, type -> type));
    }

    @GET
    @Path("types")
    public List<TrashType.Description> types() {
        return types.values().stream()
                .map(type -> new TrashType.Description(type.name(), type.needsParentId()))
                .toList();
    }

    @POST
    @Path("restore")
    public Uni<Void> restore(TrashItem item) {
        return Optional.ofNullable(types.get(item.type()))
                .orElseThrow(item::missing)
                .restore(Caller.current(), item)
                .replaceWithVoid();
    }
}
