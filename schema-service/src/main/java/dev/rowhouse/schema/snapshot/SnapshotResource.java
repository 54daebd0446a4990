package dev.rowhouse.schema.snapshot;

import dev.rowhouse.model.Limits;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.JobJson;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/snapshots")
@Tag(name = "Snapshots")
public final class SnapshotResource {
    private final DatabaseSnapshots snapshots;
    private final CreateSnapshotJobType creating;
    private final RestoreSnapshotJobType restoring;

    SnapshotResource(DatabaseSnapshots snapshots, CreateSnapshotJobType creating, RestoreSnapshotJobType restoring) {
        this.snapshots = snapshots;
        this.creating = creating;
        this.restoring = restoring;
    }

    public record NewSnapshot(
            @NotBlank @Size(max = Limits.NAME_LENGTH) String name) {}

    @GET
    @Path("application/{applicationId}")
    public Uni<List<SnapshotJson>> listSnapshots(@RestPath long applicationId) {
        return snapshots.list(Caller.current(), applicationId);
    }

    @POST
    @Path("application/{applicationId}")
    @ResponseStatus(202)
    @APIResponseSchema(value = JobJson.class, responseCode = "202")
    public Uni<JobJson> createSnapshot(@RestPath long applicationId, NewSnapshot request) {
        return creating.submit(Caller.current(), new CreateSnapshotJobType.Params(applicationId, request.name()));
    }

    @POST
    @Path("{snapshotId}/restore")
    public Uni<JobJson> restoreSnapshot(@RestPath long snapshotId) {
        return restoring.submit(Caller.current(), snapshotId, null);
    }

    @DELETE
    @Path("{snapshotId}")
    public Uni<Void> deleteSnapshot(@RestPath long snapshotId) {
        return snapshots.delete(Caller.current(), snapshotId);
    }
}
