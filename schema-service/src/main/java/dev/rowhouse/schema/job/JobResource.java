package dev.rowhouse.schema.job;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Shows users their own jobs, whichever service runs them. */
@Singleton
@Path("/api/jobs")
@Tag(name = "Jobs")
public final class JobResource {
    private final Jobs jobs;
    private final Permissions permissions;

    JobResource(Jobs jobs, Permissions permissions) {
        this.jobs = jobs;
        this.permissions = permissions;
    }

    public record JobList(List<JobJson> jobs) {}

    @GET
    public Uni<JobList> listJobs(@RestQuery @Nullable String states, @RestQuery("job_ids") @Nullable String jobIds) {
        Caller caller = Caller.current();
        JobFilter filter = JobFilter.parse(states, jobIds);
        return permissions
                .require(caller, Operation.READ_OWN_JOBS, Scope.ROOT)
                .chain(() -> jobs.list(caller, filter.states(), filter.ids()))
                .map(JobList::new);
    }

    @GET
    @Path("{jobId}")
    public Uni<JobJson> getJob(@RestPath long jobId) {
        Caller caller = Caller.current();
        return permissions.require(caller, Operation.READ_OWN_JOBS, Scope.ROOT).chain(() -> jobs.get(caller, jobId));
    }
}
