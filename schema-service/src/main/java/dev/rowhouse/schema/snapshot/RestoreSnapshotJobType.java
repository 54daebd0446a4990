package dev.rowhouse.schema.snapshot;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.AbstractJobType;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.copy.DatabaseCopies;
import dev.rowhouse.schema.job.RequestableJob;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Makes a new database from a snapshot, and leaves the one that it was taken of as it is. */
@Singleton
final class RestoreSnapshotJobType extends AbstractJobType<RestoreSnapshotJobType.Params> implements RequestableJob {
    static final String NAME = "restore_snapshot";

    private final Database database;
    private final Jobs jobs;
    private final DatabaseSnapshots snapshots;
    private final DatabaseCopies copies;
    private final RestoreSnapshotActionType action;

    RestoreSnapshotJobType(
            Database database,
            Jobs jobs,
            DatabaseSnapshots snapshots,
            DatabaseCopies copies,
            RestoreSnapshotActionType action) {
        super(NAME, Params.class);
        this.database = database;
        this.jobs = jobs;
        this.snapshots = snapshots;
        this.copies = copies;
        this.action = action;
    }

    /** @param name of the new database, if that is not to be the snapshot's own */
    record Params(long snapshotId, @Nullable String name) {}

    @Override
    public Uni<JobJson> request(Caller caller, ObjectNode body) {
        return submit(
                caller,
                RequestableJob.required(body, "snapshot_id", JsonValues::id),
                body.hasNonNull("name")
                        ? RequestableJob.required(
                                body, "name", input -> JsonValues.filledText(input, Limits.NAME_LENGTH))
                        : null);
    }

    Uni<JobJson> submit(Caller caller, long id, @Nullable String name) {
        return admit(caller, id)
                .map(snapshot -> new SnapshotReport(new SnapshotReport.Summary(
                        id, snapshot.name(), snapshot.of().databaseId())))
                .chain(report -> database.transaction(() ->
                        snapshots.lock(id).chain(() -> jobs.submit(caller, this, new Params(id, name), report))));
    }

    @Override
    public Uni<Void> run(Job job, Params params) {
        return admit(job.caller(), params.snapshotId())
                .chain(snapshot -> copies.copy(
                        job,
                        snapshot.source(),
                        requireNonNullElse(params.name(), snapshot.name()),
                        action,
                        "restored_application"));
    }

    private Uni<DatabaseSnapshots.Snapshot> admit(Caller caller, long id) {
        return snapshots
                .admit(caller, Operation.RESTORE_SNAPSHOT, id)
                .call(snapshot -> copies.admit(caller, snapshot.of()));
    }
}
