package dev.rowhouse.schema.sync;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/database/fields/table/{tableId}/sync")
@Tag(name = "Fields")
public final class SyncResource {
    private final SyncFieldsActionType sync;

    SyncResource(SyncFieldsActionType sync) {
        this.sync = sync;
    }

    @PUT
    public Uni<SyncReport> syncFields(@RestPath long tableId, SyncRequest request) {
        return sync.perform(Caller.current(), new TableId(tableId), request);
    }
}
