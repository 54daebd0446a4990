package dev.rowhouse.schema.job;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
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

    private final Map<String, RequestableJob> requestable;

    JobResource(Jobs jobs, Permissions permissions, @All List<RequestableJob> requestable) {
        this.requestable = requestable.stream().collect(toMap(RequestableJob::name, type -> type));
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

    @POST
    public Uni<JobJson> createJob(ObjectNode body) {
        String type = RequestableJob.required(
                body, "type", input -> JsonValues.choice(input, List.copyOf(new TreeSet<>(requestable.keySet()))));
        return requireNonNull(requestable.get(type)).request(Caller.current(), body);
    }

    @POST
    @Path("{jobId}/cancel")
    public Uni<JobJson> cancelJob(@RestPath long jobId) {
        Caller caller = Caller.current();
        return permissions
                .require(caller, Operation.CANCEL_OWN_JOBS, Scope.ROOT)
                .chain(() -> jobs.cancel(caller, jobId));
    }
}
