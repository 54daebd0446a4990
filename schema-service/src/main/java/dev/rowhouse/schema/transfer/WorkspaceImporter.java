package dev.rowhouse.schema.transfer;

import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.files.storage.FileNames;
import dev.rowhouse.files.storage.Scratch;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.schema.access.AccessReader;
import dev.rowhouse.schema.archive.ApplicationOutline;
import dev.rowhouse.schema.archive.Blocking;
import dev.rowhouse.schema.archive.ExportFile;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.JsonFile;
import dev.rowhouse.schema.archive.Outliner;
import dev.rowhouse.schema.kind.ImportRun;
import dev.rowhouse.schema.kind.JobProgress;
import dev.rowhouse.schema.kind.MemberAddresses;
import dev.rowhouse.schema.kind.Warnings;
import dev.rowhouse.schema.webhook.WebhookKind;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Builds every database of an export as a draft. Nobody sees any of them until the job shows them all. */
@Singleton
final class WorkspaceImporter {
    private final Database database;
    private final Scratch scratch;
    private final Attachments attachments;
    private final DatabaseImporter databases;
    private final WebhookKind webhooks;
    private final AccessImporter access;

    WorkspaceImporter(
            Database database,
            Scratch scratch,
            Attachments attachments,
            DatabaseImporter databases,
            WebhookKind webhooks,
            AccessImporter access) {
        this.database = database;
        this.scratch = scratch;
        this.attachments = attachments;
        this.databases = databases;
        this.webhooks = webhooks;
        this.access = access;
    }

    /** Access comes last, so that a file which is refused leaves no team behind. */
    Uni<List<Built>> build(Job job, long workspaceId, ExportFile export, Warnings warnings) {
        export.otherApplications().forEach(other -> leaveOut(other, warnings));
        return MemberAddresses.of(database, workspaceId)
                .chain(people -> Async.onWorker(() -> new ImportRun(
                        job,
                        workspaceId,
                        people,
                        new HashMap<>(),
                        new JobProgress(job, export.unpackedBytes()),
                        warnings,
                        new AtomicInteger())))
                .call(run -> Async.onWorker(export::attachments)
                        .chain(all -> Async.inTurn(all, entry -> store(run, export, entry))))
                .chain(run -> Async.onWorker(export::documents)
                        .chain(all -> Async.mapInTurn(all, entry -> build(run, export, entry))))
                .map(documents -> documents.stream().flatMap(List::stream).toList())
                .call(all -> Async.inTurn(all, built -> access.restrict(job.caller(), built, warnings)));
    }

    /** One that no cell ends up naming is removed like any other unused file. */
    private Uni<Void> store(ImportRun run, ExportFile export, ExportFile.Entry entry) {
        return attachments
                .add(run.workspaceId(), FileNames.clean(entry.name()), () -> export.read(entry))
                .invoke(file -> run.files().put(entry.name(), file))
                .chain(() -> run.progress().advance(entry.bytes()));
    }

    private Uni<List<Built>> build(ImportRun run, ExportFile export, ExportFile.Entry document) {
        return scratch.with(path -> Blocking.using(() -> export.unpack(document, path), file -> build(run, file)));
    }

    private Uni<List<Built>> build(ImportRun run, JsonFile file) {
        return Async.onWorker(() -> Outliner.outline(file))
                .invoke(all ->
                        all.stream().filter(one -> !one.isDatabase()).forEach(other -> leaveOut(other, run.warnings())))
                .map(all -> all.stream().filter(ApplicationOutline::isDatabase).toList())
                .chain(all -> Async.mapInTurn(all, outline -> build(run, file, outline)));
    }

    private Uni<Built> build(ImportRun run, JsonFile file, ApplicationOutline outline) {
        return databases
                .build(run, file, outline)
                .call(arrival -> webhooks.add(arrival, outline))
                .chain(arrival -> Async.onWorker(
                        () -> new Built(arrival.scope(), outline.name(), AccessReader.read(arrival, outline))))
                .invoke(built -> run.count(built.access()));
    }

    private static void leaveOut(ApplicationOutline application, Warnings warnings) {
        warnings.add("The application " + ExportFormat.quote(application.name())
                + " was left out, because it is of the type " + ExportFormat.quote(application.type())
                + " and Rowhouse has only databases.");
    }
}
