package dev.rowhouse.platform.event;

import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * Asks an event's owner what the event means to some readers.
 *
 * @param scope what the readers follow: a workspace, or a table, which may be at the other end of a link
 * @param rowId the row that they follow, or 0
 * @param readers one who has a visit follows that shared view
 * @param byName whether cells are keyed by their fields' names
 */
public record RenderRequest(
        LoggedEvent event, Scope scope, long rowId, List<Actor> readers, Purpose purpose, boolean byName) {
    static final String PATH = "/internal/events/render";

    public enum Purpose {
        SOCKET,
        WEBHOOK,
        /** The event has no details, and the owner makes them up. */
        TEST_CALL
    }

    public boolean forSockets() {
        return purpose == Purpose.SOCKET;
    }

    /** The same request, for fewer readers. */
    public RenderRequest among(List<Actor> some) {
        return new RenderRequest(event, scope, rowId, some, purpose, byName);
    }

    public Uni<List<Rendering>> sendTo(Service owner, ServiceClient services) {
        return services.ask(Caller.of(Actor.nobody()), owner, PATH, this, Rendering[].class)
                .map(List::of);
    }
}
