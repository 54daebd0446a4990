package dev.rowhouse.schema.copy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.AbstractJobType;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.application.ApplicationJson;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.job.RequestableJob;
import dev.rowhouse.schema.kind.CopySource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;

@Singleton
final class DuplicateApplicationJobType extends AbstractJobType<DuplicateApplicationJobType.Params>
        implements RequestableJob {
    private final Database database;
    private final Catalog catalog;
    private final Jobs jobs;
    private final DatabaseCopies copies;
    private final DuplicateApplicationActionType action;

    DuplicateApplicationJobType(
            Database database,
            Catalog catalog,
            Jobs jobs,
            DatabaseCopies copies,
            DuplicateApplicationActionType action) {
        super("duplicate_application", Params.class);
        this.database = database;
        this.catalog = catalog;
        this.jobs = jobs;
        this.copies = copies;
        this.action = action;
    }

    record Params(long applicationId) {}

    /** Without its tables, since a job is read again and again while it runs. */
    record Original(long id, String name, int order, String type, ApplicationJson.WorkspaceName workspace) {}

    @Override
    public Uni<JobJson> request(Caller caller, ObjectNode body) {
        return submit(caller, RequestableJob.required(body, "application_id", JsonValues::id));
    }

    Uni<JobJson> submit(Caller caller, long id) {
        return admit(caller, id)
                .chain(original -> jobs.submit(caller, this, new Params(id), Map.of("original_application", original)));
    }

    @Override
    public Uni<Void> run(Job job, Params params) {
        return admit(job.caller(), params.applicationId())
                .chain(original -> copies.copy(
                        job,
                        CopySource.of(Scope.database(original.workspace().id(), original.id())),
                        original.name(),
                        action,
                        "duplicated_application"));
    }

    private Uni<Original> admit(Caller caller, long id) {
        return catalog.application(caller, Operation.DUPLICATE_DATABASE, id)
                .call(place -> copies.admit(caller, place.scope()))
                .chain(place -> database.find(
                        Sql.of("select name, position from catalog.application where id = ?", id),
                        row -> new Original(
                                id,
                                row.getString(0),
                                row.getInteger(1),
                                "database",
                                new ApplicationJson.WorkspaceName(place.scope().workspaceId(), place.workspaceName()))))
                .map(found -> found.orElseThrow(() -> Scope.missingDatabase(id)));
    }
}
