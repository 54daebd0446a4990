package dev.rowhouse.schema.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.event.EventRenderer;
import dev.rowhouse.platform.event.ReaderGroups;
import dev.rowhouse.platform.event.RenderRequest;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.job.JobEvent;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.JobState;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Tells whoever started a job how it is getting on. */
@Singleton
record JobMessages(ReaderGroups groups, Jobs jobs) implements EventRenderer {
    @Override
    public void register(Registry registry) {
        registry.add(JobEvent.Type.class, (type, request) -> render(request));
    }

    private Uni<List<Rendering>> render(RenderRequest request) {
        JobEvent event = request.event().detailsAs(JobEvent.class);
        List<Actor> own = request.readers().stream()
                .filter(reader -> reader.userId() == request.event().userId())
                .toList();
        return groups.render(
                request.among(own),
                Operation.READ_OWN_JOBS,
                (owner, grant) -> jobs.get(owner, event.jobId()).map(job -> List.of(message(event, job))));
    }

    /** The job may be further on by now. Each message has the state that its event had, so none is skipped. */
    private static ObjectNode message(JobEvent event, JobJson job) {
        ObjectNode then = ((ObjectNode) Json.tree(job))
                .put("state", event.state())
                .put("progress_percentage", event.progressPercentage());
        return Rendering.message(event.state().equals(JobState.PENDING.apiName()) ? "job_started" : "job_updated")
                .set("job", then);
    }
}
