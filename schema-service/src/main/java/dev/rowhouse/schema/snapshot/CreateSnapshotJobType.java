package dev.rowhouse.schema.snapshot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.AbstractJobType;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.copy.Copier;
import dev.rowhouse.schema.job.RequestableJob;
import dev.rowhouse.schema.kind.CopySource;
import dev.rowhouse.schema.kind.DraftCopy;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Singleton
final class CreateSnapshotJobType extends AbstractJobType<CreateSnapshotJobType.Params> implements RequestableJob {
    private final Database database;
    private final Catalog catalog;
    private final Jobs jobs;
    private final Copier copier;
    private final DatabaseSnapshots snapshots;

    CreateSnapshotJobType(Database database, Catalog catalog, Jobs jobs, Copier copier, DatabaseSnapshots snapshots) {
        super("create_snapshot", Params.class);

        this.database = database;
        this.catalog = catalog;
        this.jobs = jobs;
        this.copier = copier;
        this.snapshots = snapshots;
    }

    record Params(long applicationId, String name) {}

    @Override
    public Uni<JobJson> request(Caller caller, ObjectNode body) {
        return submit(
                caller,
                new Params(
                        RequestableJob.required(body, "application_id", JsonValues::id),
                        RequestableJob.required(
                                body, "name", input -> JsonValues.filledText(input, Limits.NAME_LENGTH))));
    }

    /** Snapshots that are still being made count, so that a second click is refused at once. */
    Uni<JobJson> submit(Caller caller, Params params) {
        long id = params.applicationId();
        return admit(caller, params)
                .chain(scope -> database.transaction(() -> database.lock("snapshots of " + id)
                        .chain(() -> jobs.countUnfinished(name(), Map.of("application_id", id, "name", params.name())))
                        .call(namesakes -> namesakes == 0
                                ? Async.done()
                                : Async.failure(DatabaseSnapshots.nameTaken(params.name())))
                        .chain(() -> jobs.countUnfinished(name(), Map.of("application_id", id)))
                        .chain(underWay -> snapshots.requireRoom(scope, params.name(), underWay))
                        .chain(() -> jobs.submit(caller, this, params, report(null, params)))));
    }

    @Override
    public Uni<Void> run(Job job, Params params) {
        return admit(job.caller(), params)
                .chain(scope -> copier.copy(
                        job, new CopySource(scope, scope.databaseId(), true), draft -> keep(job, draft, params)));
    }

    private Uni<Void> keep(Job job, DraftCopy draft, Params params) {
        return copier.publish(
                draft,
                () -> snapshots
                        .keep(job.caller(), draft, params.name())
                        .chain(snapshot -> job.finish(report(snapshot.id(), params))));
    }

    private Uni<Scope> admit(Caller caller, Params params) {
        return catalog.application(caller, Operation.CREATE_SNAPSHOT, params.applicationId())
                .map(Catalog.Place::scope);
    }

    private static SnapshotReport report(@Nullable Long id, Params params) {
        return new SnapshotReport(new SnapshotReport.Summary(id, params.name(), params.applicationId()));
    }
}
