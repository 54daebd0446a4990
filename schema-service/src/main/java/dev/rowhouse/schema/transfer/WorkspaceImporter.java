package dev.rowhouse.schema.transfer;

import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.files.storage.FileNames;
import dev.rowhouse.files.storage.Scratch;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.archive.ApplicationOutline;
import dev.rowhouse.schema.archive.Blocking;
import dev.rowhouse.schema.archive.ExportFile;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.JsonFile;
import dev.rowhouse.schema.archive.Outliner;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.copy.Drafts;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.CatalogKinds;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.MemberAddresses;
import dev.rowhouse.schema.kind.TableImport;
import dev.rowhouse.schema.kind.TransferProgress;
import dev.rowhouse.schema.kind.Warnings;
import dev.rowhouse.schema.kind.WorkspaceImportRun;
import dev.rowhouse.schema.storage.LockBatches;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Builds every database of an export as a draft. Nobody sees any of them until the job shows them all. */
@Singleton
record WorkspaceImporter(
        Database database,
        Scratch scratch,
        Attachments attachments,
        Drafts drafts,
        FieldLoader fields,
        CatalogKinds kinds) {
    record FilledDraft(Scope draft, String name) {}

    static RowhouseException dropped() {
        return ErrorCode.ERROR_GROUP_DOES_NOT_EXIST.because("The workspace was deleted during the import.");
    }

    Uni<List<FilledDraft>> build(Job job, long workspaceId, ExportFile export, Warnings warnings) {
        export.otherApplications().forEach(other -> leaveOut(other, warnings));
        return MemberAddresses.of(database, workspaceId)
                .chain(people -> LockBatches.fitting(database)
                        .chain(locks -> Async.onWorker(() -> new WorkspaceImportRun(
                                job,
                                workspaceId,
                                people,
                                new HashMap<>(),
                                new TransferProgress(job, export.unpackedBytes()),
                                warnings,
                                new AtomicInteger(),
                                locks,
                                new ArrayList<>()))))
                .chain(run -> build(run, export));
    }

    private Uni<List<FilledDraft>> build(WorkspaceImportRun run, ExportFile export) {
        return Async.onWorker(export::attachments)
                .chain(all -> Async.forEach(all, entry -> store(run, export, entry)))
                .chain(() -> Async.onWorker(export::documents))
                .chain(all -> Async.mapEach(all, entry -> build(run, export, entry)))
                .map(documents -> documents.stream().flatMap(List::stream).toList())
                .call(() -> Async.forEach(run.lastSteps(), Supplier::get));
    }

    /** One that no cell ends up naming is removed like any other unused file. */
    private Uni<Void> store(WorkspaceImportRun run, ExportFile export, ExportFile.Entry entry) {
        return attachments
                .add(run.workspaceId(), FileNames.clean(entry.name()), () -> export.read(entry))
                .invoke(file -> run.files().put(entry.name(), file))
                .chain(() -> run.progress().advance(entry.bytes()));
    }

    private Uni<List<FilledDraft>> build(WorkspaceImportRun run, ExportFile export, ExportFile.Entry document) {
        return scratch.with(path -> Blocking.using(() -> export.unpack(document, path), file -> build(run, file)));
    }

    private Uni<List<FilledDraft>> build(WorkspaceImportRun run, JsonFile file) {
        return Async.onWorker(() -> Outliner.outline(
                        file, kinds.collect(CatalogKind::databaseKeys), kinds.collect(CatalogKind::tableKeys)))
                .invoke(all ->
                        all.stream().filter(one -> !one.isDatabase()).forEach(other -> leaveOut(other, run.warnings())))
                .map(all -> all.stream().filter(ApplicationOutline::isDatabase).toList())
                .chain(all -> Async.mapEach(all, outline -> build(run, file, outline)));
    }

    /** All its tables and fields come first, since any may name any other. Then a batch of tables at a time is completed. */
    private Uni<FilledDraft> build(WorkspaceImportRun run, JsonFile file, ApplicationOutline outline) {
        return drafts.start(run.job(), run.workspaceId(), null)
                .map(id -> new DatabaseImport(
                        run,
                        Scope.database(run.workspaceId(), id),
                        file,
                        outline,
                        database,
                        () -> drafts.hold(id, WorkspaceImporter::dropped)))
                .call(into -> kinds.each(kind -> Blocking.run(() -> kind.planImport(into))))
                .call(DatabaseImport::reservePlannedIds)
                .call(into -> kinds.each(kind -> kind.startImport(into)))
                .call(into -> Async.forEach(into.batches(), batch -> complete(into, batch)))
                .call(into -> kinds.each(kind -> kind.finishImport(into)))
                .map(into -> new FilledDraft(into.scope(), outline.name()));
    }

    private Uni<Void> complete(DatabaseImport into, List<TableOutline> batch) {
        return database.snapshot(() -> Async.mapEach(batch, table -> load(into, table)))
                .chain(tables -> kinds.each(kind -> kind.importTables(into, tables)))
                .chain(() -> into.run()
                        .progress()
                        .advance(batch.stream()
                                .mapToLong(TableOutline::structureBytes)
                                .sum()));
    }

    private Uni<TableImport> load(DatabaseImport into, TableOutline table) {
        TableId id = into.idOf(table);
        Map<Long, Field> byId = new LinkedHashMap<>();
        return fields.liveIn(into.scope().ofTable(id))
                .invoke(live -> live.forEach(field -> byId.put(field.id().value(), field)))
                .replaceWith(new TableImport(into, table, id, byId, new ArrayList<>()));
    }

    private static void leaveOut(ApplicationOutline application, Warnings warnings) {
        warnings.add("The application " + ExportFormat.quote(application.name())
                + " was left out, because it is of the type " + ExportFormat.quote(application.type())
                + " and Rowhouse has only databases.");
    }
}
