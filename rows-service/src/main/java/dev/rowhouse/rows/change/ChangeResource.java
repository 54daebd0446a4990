package dev.rowhouse.rows.change;

import com.fasterxml.jackson.databind.JavaType;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.change.HistoryPage;
import dev.rowhouse.model.change.LoggedRows;
import dev.rowhouse.model.change.RowStates;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.List;

/**
 * Where other services have recorded changes shown, so that only rows-service needs to know who sees which cell. An
 * event can be larger than a client's request, so the bodies are read here and not held to those limits.
 */
@Singleton
@Path("/internal/rows")
public final class ChangeResource {
    private static final JavaType RENDER_REQUEST =
            Json.MAPPER.getTypeFactory().constructParametricType(LoggedRows.Request.class, Actor.class);

    private final EventRenderer events;
    private final HistoryEntries history;

    ChangeResource(EventRenderer events, HistoryEntries history) {
        this.events = events;
        this.history = history;
    }

    @POST
    @Path("render")
    public Uni<List<RowStates>> render(byte[] body) throws IOException {
        return events.render(Caller.current(), Json.MAPPER.readValue(body, RENDER_REQUEST));
    }

    @POST
    @Path("history")
    public Uni<HistoryPage> showHistory(byte[] body) throws IOException {
        return history.show(Caller.current(), Json.MAPPER.readValue(body, HistoryPage.Request.class));
    }
}
