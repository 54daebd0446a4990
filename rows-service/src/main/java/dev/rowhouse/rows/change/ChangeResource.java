package dev.rowhouse.rows.change;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.change.HistoryPage;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;

/**
 * Where actions-service has recorded edits shown, so that only rows-service needs to know who sees which cell. An
 * edit can be larger than a client's request, so the bodies are read here and not held to those limits.
 */
@Singleton
@Path("/internal/rows")
public final class ChangeResource {

    private final HistoryEntries history;

    ChangeResource(HistoryEntries history) {

        this.history = history;
    }

    @POST
    @Path("history")
    public Uni<HistoryPage> showHistory(byte[] body) throws IOException {
        return history.show(Caller.current(), Json.MAPPER.readValue(body, HistoryPage.Request.class));
    }
}
