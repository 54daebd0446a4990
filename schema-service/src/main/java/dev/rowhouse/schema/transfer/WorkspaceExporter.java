package dev.rowhouse.schema.transfer;

import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.files.storage.FileStore;
import dev.rowhouse.files.storage.StoredFile;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.ScopeColumns;
import dev.rowhouse.schema.archive.Blocking;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.kind.CatalogKinds;
import dev.rowhouse.schema.kind.DatabaseExport;
import dev.rowhouse.schema.kind.TableExport;
import dev.rowhouse.schema.kind.TransferProgress;
import dev.rowhouse.schema.kind.Warnings;
import dev.rowhouse.schema.kind.WorkspaceExportRun;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Writes databases into an export: all as of one moment, with the attachments that they name. */
@Singleton
record WorkspaceExporter(Database database, CatalogKinds kinds, FileStore store) {
    /** Describing a table takes about as long as reading this many rows. */
    private static final int ROWS_PER_TABLE = 500;

    private record Listed(Scope scope, String name, List<Long> tables, long rows) {}

    Uni<Void> writeDatabases(WorkspaceExportRun export, List<Long> ids) {
        return export.read(database, () -> database.list(listing(export, ids), WorkspaceExporter::read))
                .chain(all -> {
                    long total = all.stream()
                            .mapToLong(one -> (export.onlyStructure() ? 0 : one.rows())
                                    + (long) ROWS_PER_TABLE * one.tables().size())
                            .sum();
                    TransferProgress progress = new TransferProgress(export.job(), total);
                    return Async.forEach(all, one -> write(export, one, progress));
                });
    }

    /** Their content never changes, so this needs no lock on the databases. */
    Uni<Void> writeFiles(WorkspaceExportRun export) {
        TransferProgress progress = new TransferProgress(export.job(), 1);
        return progress.advance(1)
                .chain(() -> Async.forEach(
                        export.files(), name -> writeFile(export, name).call(() -> progress.advance(0))));
    }

    private Uni<Void> write(WorkspaceExportRun export, Listed one, TransferProgress progress) {
        Warnings warnings = export.warnings().in(one.name());
        DatabaseExport exported = new DatabaseExport(export, one.scope(), one.tables(), Json.object());
        return kinds.each(kind -> kind.exportDatabase(exported))
                .chain(() -> Blocking.run(() -> export.writer().startDatabase(one.name(), exported.json())))
                .chain(() -> Async.forEach(
                        one.tables(),
                        id -> writeTable(export, one.scope().ofTable(new TableId(id)), warnings, progress)))
                .chain(() -> Blocking.run(export.writer()::end));
    }

    private Uni<Void> writeTable(WorkspaceExportRun export, Scope scope, Warnings warnings, TransferProgress progress) {
        return export.read(
                        database,
                        () -> UserTable.<UserTable>findById(scope.tableId())
                                .map(stored -> new TableExport(
                                        export,
                                        scope,
                                        stored,
                                        warnings.in(stored.name),
                                        progress,
                                        Json.object(),
                                        new HashSet<>(),
                                        new ArrayList<>()))
                                .call(table -> kinds.each(kind -> kind.exportTable(table))))
                .call(table -> Blocking.run(() -> export.writer().startObject(table.json())))
                .chain(table -> kinds.each(kind -> kind.exportRows(table)))
                .chain(() -> Blocking.run(export.writer()::end))
                .chain(() -> progress.advance(ROWS_PER_TABLE));
    }

    private Uni<Void> writeFile(WorkspaceExportRun export, String name) {
        StoredFile file = Attachments.fileOf(name);
        return Blocking.run(() -> {
                    try (InputStream content = store.open(file)) {
                        export.writer().addFile(name, content);
                    }
                })
                .onFailure(failure -> failure instanceof RowhouseException error
                        && error.code() == ErrorCode.ERROR_FILE_DOES_NOT_EXIST)
                .recoverWithUni(() -> Async.done()
                        .invoke(() -> export.warnings()
                                .add("The file " + ExportFormat.quote(name)
                                        + " was left out, because the file store no longer has it.")));
    }

    private static Sql listing(WorkspaceExportRun export, List<Long> ids) {
        return Sql.of("""
                select a.workspace_id, a.id, a.name, coalesce(seen.tables, '{}'), coalesce(seen.rows, 0)::bigint
                from catalog.application a, lateral (
                    select array_agg(t.id order by t.position, t.id) as tables,
                        sum((select sum(delta) from data.row_count where table_id = t.id)) as rows
                    from catalog.user_table t where t.application_id = a.id and t.state = 'LIVE' and ?) seen
                where a.id = any(?) and a.state = 'LIVE' order by a.position, a.id""", export.visibility().tables().condition(ScopeColumns.ofTables("a.id", "t.id")), Sql.ids(ids));
    }

    private static Listed read(Row row) {
        return new Listed(
                Scope.database(row.getLong(0), row.getLong(1)),
                row.getString(2),
                List.of(row.getArrayOfLongs(3)),
                row.getLong(4));
    }
}
