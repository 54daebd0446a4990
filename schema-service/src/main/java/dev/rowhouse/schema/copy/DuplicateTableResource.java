package dev.rowhouse.schema.copy;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.JobJson;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/database/tables")
@Tag(name = "Tables")
public final class DuplicateTableResource {
    private final DuplicateTableJobType duplicates;

    DuplicateTableResource(DuplicateTableJobType duplicates) {
        this.duplicates = duplicates;
    }

    @POST
    @Path("{tableId}/duplicate/async")
    @ResponseStatus(202)
    @APIResponseSchema(value = JobJson.class, responseCode = "202")
    public Uni<JobJson> duplicateTable(@RestPath long tableId) {
        return duplicates.submit(Caller.current(), new TableId(tableId));
    }
}
