package dev.rowhouse.schema.row;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.archive.Blocking;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.kind.PurgeSet;
import dev.rowhouse.schema.kind.TableCopy;
import dev.rowhouse.schema.kind.TableExport;
import dev.rowhouse.schema.kind.TableImport;
import dev.rowhouse.schema.kind.WorkspaceExportRun;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Each table's storage: its rows, the pairs of its links, and the indexes that hold it to its rules. */
@Singleton
@Priority(40)
record RowKind(Database database, FieldLoader fields, RowImporter importer) implements CatalogKind {
    static final String KEY = "rows";

    @Override
    public Uni<?> copyTables(DraftCopy draft, IdMap ids, List<TableCopy> tables) {
        return database.executeOnce(Sql.of("reset enable_seqscan"))
                .chain(() -> Async.forEach(tables, table -> database.executeOnce(new TableCopyScript(table).sql())));
    }

    @Override
    public Uni<?> exportRows(TableExport table) {
        WorkspaceExportRun export = table.run();
        return Blocking.run(() -> export.writer().startList(KEY))
                .chain(() -> export.onlyStructure() ? Async.done() : writeRows(table));
    }

    @Override
    public List<String> tableKeys() {
        return List.of(KEY);
    }

    @Override
    public Uni<?> importTables(DatabaseImport into, List<TableImport> tables) {
        return into.createStorage(
                        tables,
                        table -> TableDdl.create(
                                table.id(),
                                table.fields().stream().filter(Field::hasColumn).toList()))
                .chain(() -> Async.forEach(tables, importer::load));
    }

    @Override
    public Uni<?> purge(PurgeSet purged) {
        Sql names = Sql.list(purged.tables().stream().map(id -> new TableId(id).table()));
        return purged.tables().isEmpty()
                ? Async.done()
                : database.executeOnce(Sql.of("drop table if exists ?", names))
                        .call(() -> database.execute(
                                Sql.of("delete from data.row_count where table_id = any(?)", purged.tableIds())));
    }

    private Uni<Void> writeRows(TableExport table) {
        return ruledTables(table)
                .map(ruled -> new ExportPages(
                        table.scope().table(),
                        table.withCells(),
                        table.run().people(),
                        (id, row) -> Optional.ofNullable(ruled.get(id))
                                .map(model -> table.run().visibility().rowCondition(model, row))
                                .orElse(Sql.TRUE)))
                .chain(pages -> Async.repeatUntil(() -> writePage(table, pages)));
    }

    private Uni<Boolean> writePage(TableExport table, ExportPages pages) {
        WorkspaceExportRun export = table.run();
        return export.read(database, () -> database.list(pages.next(), ExportPages::read))
                .invoke(page -> page.forEach(line -> line.files().forEach(export::addFile)))
                .call(page -> Blocking.run(() -> export.writer()
                        .addItems(page.stream().map(ExportPages.Line::json).toList())))
                .call(page -> table.progress().advance(page.size()))
                .map(pages::advancePast);
    }

    /** Of this table and those that it links to, the ones where a row rule binds the caller. */
    private Uni<Map<TableId, TableModel>> ruledTables(TableExport table) {
        Stream<TableId> linked = table.withCells().stream()
                .flatMap(field -> field.link().stream())
                .map(Link::target);
        List<TableId> ruled = Stream.concat(Stream.of(table.scope().table()), linked)
                .distinct()
                .filter(id -> table.run().visibility().rowRule(id).isPresent())
                .toList();
        return Async.mapEach(
                        ruled,
                        id -> table.run()
                                .read(database, () -> fields.model(table.scope().ofTable(id))))
                .map(all -> all.stream().collect(toMap(TableModel::id, model -> model)));
    }
}
