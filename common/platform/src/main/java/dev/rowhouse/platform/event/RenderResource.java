package dev.rowhouse.platform.event;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.Json;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Where the gateway and the webhooks have this service's events rendered. */
@Singleton
@Path(RenderRequest.PATH)
public final class RenderResource {
    private final Map<String, Function<RenderRequest, Uni<List<Rendering>>>> byType = new HashMap<>();

    RenderResource(@All List<EventRenderer> renderers) {
        renderers.forEach(renderer -> renderer.register(this::add));
    }

    /** An event can be larger than a client's request, so the body is read here and not held to those limits. */
    @POST
    public Uni<List<Rendering>> render(byte[] body) throws IOException {
        RenderRequest request = Json.MAPPER.readValue(body, RenderRequest.class);
        String type = request.event().type();
        return requireNonNull(byType.get(type), "This service has no renderer for " + type)
                .apply(request);
    }

    private <T extends Enum<T> & EventType<?>> void add(
            Class<T> types, BiFunction<T, RenderRequest, Uni<List<Rendering>>> render) {
        for (T type : types.getEnumConstants()) {
            byType.put(type.key(), request -> render.apply(type, request));
        }
    }
}
