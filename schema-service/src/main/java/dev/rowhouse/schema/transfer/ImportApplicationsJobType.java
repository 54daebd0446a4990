package dev.rowhouse.schema.transfer;

import static dev.rowhouse.schema.application.ApplicationRef.Type.APPLICATION_CREATED;
import static dev.rowhouse.schema.transfer.ImportApplicationsActionType.Imported.Type.APPLICATIONS_IMPORTED;

import dev.rowhouse.files.storage.FileStore;
import dev.rowhouse.files.storage.StoredFile;
import dev.rowhouse.files.upload.Upload;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.job.AbstractJobType;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.application.ApplicationRef;
import dev.rowhouse.schema.archive.Blocking;
import dev.rowhouse.schema.archive.ExportFile;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.copy.Drafts;
import dev.rowhouse.schema.kind.Warnings;
import dev.rowhouse.schema.transfer.WorkspaceImporter.FilledDraft;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Brings the databases of an uploaded export into a workspace: all of them at one moment, or none. */
@Singleton
final class ImportApplicationsJobType extends AbstractJobType<ImportApplicationsJobType.Params> {
    /** For a job that waits in the queue, or is tried again. */
    private static final Duration UPLOAD_KEPT_FOR = Duration.ofDays(1);

    private final Database database;
    private final Catalog catalog;
    private final Jobs jobs;
    private final FileStore store;
    private final Drafts drafts;
    private final WorkspaceImporter importer;
    private final ImportApplicationsActionType action;
    private final EventLog events;
    private final long mostUnpacked;

    ImportApplicationsJobType(
            Database database,
            Catalog catalog,
            Jobs jobs,
            FileStore store,
            Drafts drafts,
            WorkspaceImporter importer,
            ImportApplicationsActionType action,
            EventLog events,
            @ConfigProperty(name = "rowhouse.import-unpacked-megabytes", defaultValue = "20480") long megabytes) {
        super("import_applications", Params.class);
        this.database = database;
        this.catalog = catalog;
        this.jobs = jobs;
        this.store = store;
        this.drafts = drafts;
        this.importer = importer;
        this.action = action;
        this.events = events;
        this.mostUnpacked = megabytes << 20;
    }

    record Params(long workspaceId, StoredFile file, String fileName) {}

    Uni<Catalog.Place> admit(Caller caller, long workspaceId) {
        return catalog.workspace(caller, Operation.CREATE_DATABASE, workspaceId);
    }

    /** For a caller who has been admitted. What is plainly no export, or too large, is refused at once. */
    Uni<JobJson> submit(Caller caller, long workspaceId, Upload upload) {
        Map<String, Object> report =
                Map.of("workspace_id", workspaceId, "application_ids", List.of(), "report", new Warnings().report());
        return Blocking.run(
                        () -> ExportFile.open(upload.content(), mostUnpacked).close())
                .chain(() -> store.keep(upload.content(), UPLOAD_KEPT_FOR))
                .chain(file -> jobs.submit(caller, this, new Params(workspaceId, file, upload.name()), report));
    }

    @Override
    public Uni<Void> run(Job job, Params params) {
        return drafts.building(
                        job,
                        () -> admit(job.caller(), params.workspaceId())
                                .chain(() -> store.withLocal(params.file(), path -> importFrom(job, params, path))))
                .onFailure(failure ->
                        failure instanceof RowhouseException error && error.code() == ErrorCode.ERROR_INVALID_FILE)
                .call(() -> discardUpload(params))
                .call(() -> discardUpload(params));
    }

    private Uni<Void> importFrom(Job job, Params params, Path path) {
        Warnings warnings = new Warnings();
        return Blocking.using(
                        () -> ExportFile.open(path, mostUnpacked),
                        export -> importer.build(job, params.workspaceId(), export, warnings))
                .call(() -> admit(job.caller(), params.workspaceId()))
                .chain(built -> database.transaction(() -> publish(job, params, built, warnings)));
    }

    private Uni<Void> publish(Job job, Params params, List<FilledDraft> built, Warnings warnings) {
        List<Long> ids = built.stream().map(one -> one.draft().databaseId()).toList();
        Event imported = Event.of(
                        APPLICATIONS_IMPORTED, params.workspaceId(), new ImportApplicationsActionType.Imported(ids))
                .as(Action.inWorkspace(action, Scope.workspace(params.workspaceId()))
                        .about(params.fileName()));
        return Async.forEach(built, one -> show(job, one))
                .chain(() -> ids.isEmpty() ? Async.done() : events.append(job.caller(), imported))
                .chain(() -> job.finish(Map.of("application_ids", ids, "report", warnings.report())));
    }

    private Uni<Void> show(Job job, FilledDraft built) {
        long id = built.draft().databaseId();
        return drafts.hold(id, WorkspaceImporter::dropped)
                .chain(() -> drafts.show(built.draft(), built.name()))
                .chain(shown -> events.append(job.caller(), ApplicationRef.event(APPLICATION_CREATED, shown)))
                .chain(() -> drafts.end(id));
    }

    /** It would expire anyway. */
    private Uni<Void> discardUpload(Params params) {
        return store.delete(params.file()).onFailure().recoverWithNull();
    }
}
