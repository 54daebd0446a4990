package dev.rowhouse.gateway.realtime.broadcast;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.herald.Group;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gets what a message holds from the owner's public route, in a reader's name. A message therefore has the API's
 * shapes, and hides exactly what the API hides.
 */
@Singleton
public final class Renderers {
    private final ServiceClient services;

    Renderers(ServiceClient services) {
        this.services = services;
    }

    /** Empty if it is gone, or is not for this reader. */
    public Uni<Optional<JsonNode>> get(Actor reader, Service owner, String path) {
        return orNothing(services.get(Caller.of(reader), owner, "/api/" + path, JsonNode.class));
    }

    /**
     * Something of schema-service's, for a group. A route tells how things are now, and they may have changed again.
     * So readers from whom nothing is hidden get the values that the event recorded, even if the thing is gone.
     */
    public Uni<Optional<JsonNode>> picture(Group<?> group, String path, JsonNode recorded) {
        return get(group, Service.SCHEMA, path)
                .map(now -> group.visibility().unrestricted() && recorded instanceof ObjectNode then
                        ? Optional.of(now.map(present -> asItWas(present, then)).orElse(then))
                        : now);
    }

    /** If the group's reader has lost access this very moment, the group must be formed again. */
    public Uni<Optional<JsonNode>> get(Group<?> group, Service owner, String path) {
        return orNothing(services.get(Caller.of(group.reader()), owner, "/api/" + path, JsonNode.class)
                .onFailure(Renderers::hasLeft)
                .transform(failure -> owner.unavailable()));
    }

    /** A shared view's {@code public/info}. Empty unless the slug and the token open it. */
    Uni<Optional<JsonNode>> sharedView(Topic.OfView view) {
        Map<String, String> headers =
                view.token() == null ? Map.of() : Map.of(Headers.VIEW_AUTHORIZATION, "JWT " + view.token());
        String path = "/api/database/views/" + view.slug() + "/public/info/";
        return orNothing(services.get(Caller.of(Actor.nobody()), Service.SCHEMA, path, headers, JsonNode.class));
    }

    private static JsonNode asItWas(JsonNode now, ObjectNode then) {
        ObjectNode picture = now.deepCopy();
        then.forEachEntry((key, value) -> {
            // A route fills lists and objects out, and an event does not.
            if (!value.isContainerNode() && !picture.path(key).isContainerNode()) {
                picture.set(key, value);
            }
        });
        return picture;
    }

    private static Uni<Optional<JsonNode>> orNothing(Uni<JsonNode> reply) {
        return reply.map(Optional::of)
                .onFailure(failure -> failure instanceof RowhouseException error
                        && Set.of(400, 401, 404).contains(error.code().status()))
                .recoverWithItem(Optional.empty());
    }

    private static boolean hasLeft(Throwable failure) {
        return failure instanceof RowhouseException error
                && (error.code() == ErrorCode.ERROR_INVALID_ACCESS_TOKEN
                        || error.code() == ErrorCode.ERROR_USER_NOT_IN_GROUP);
    }
}
