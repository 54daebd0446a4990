package dev.rowhouse.schema.copy;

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
@Path("/api/applications")
@Tag(name = "Applications")
public final class DuplicateApplicationResource {
    private final DuplicateApplicationJobType duplicates;

    DuplicateApplicationResource(DuplicateApplicationJobType duplicates) {
        this.duplicates = duplicates;
    }

    @POST
    @Path("{applicationId}/duplicate/async")
    @ResponseStatus(202)
    @APIResponseSchema(value = JobJson.class, responseCode = "202")
    public Uni<JobJson> duplicateApplication(@RestPath long applicationId) {
        return duplicates.submit(Caller.current(), applicationId);
    }
}
