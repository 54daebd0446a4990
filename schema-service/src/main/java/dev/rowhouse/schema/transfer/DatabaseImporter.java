package dev.rowhouse.schema.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.archive.ApplicationOutline;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.JsonFile;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.computed.ComputedFields;
import dev.rowhouse.schema.copy.Drafts;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.field.FieldImporter;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.ImportRun;
import dev.rowhouse.schema.link.LinkImporter;
import dev.rowhouse.schema.row.RowImporter;
import dev.rowhouse.schema.storage.LockBatches;
import dev.rowhouse.schema.view.TableViewsImporter;
import dev.rowhouse.schema.view.ViewImporter;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.ViewTypes;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Builds one database of an export as a draft, over many transactions. All its fields come first, since any may name any
 * other. Then a batch of tables at a time gets its views, its storage and its rows. The links are completed last.
 */
@Singleton
final class DatabaseImporter {
    /** A batch ends once the JSON of its fields and views, which is held in memory, has this size. */
    private static final int BATCH_BYTES = 1 << 20;

    private final Database database;
    private final Drafts drafts;
    private final FieldTypes fieldTypes;
    private final ViewTypes viewTypes;
    private final List<PartKind> partKinds;
    private final FieldLoader fields;
    private final ComputedFields computed;
    private final CatalogRows catalog;
    private final RowImporter rows;
    private final LinkImporter links;

    DatabaseImporter(
            Database database,
            Drafts drafts,
            FieldTypes fieldTypes,
            ViewTypes viewTypes,
            @All List<PartKind> partKinds,
            FieldLoader fields,
            ComputedFields computed,
            CatalogRows catalog,
            RowImporter rows,
            LinkImporter links) {
        this.database = database;
        this.drafts = drafts;
        this.fieldTypes = fieldTypes;
        this.viewTypes = viewTypes;
        this.partKinds = partKinds.stream()
                .sorted(Comparator.comparing(kind -> !ViewImporter.isGroup(kind)))
                .toList();
        this.fields = fields;
        this.computed = computed;
        this.catalog = catalog;
        this.rows = rows;
        this.links = links;
    }

    private record Table(TableOutline outline, TableId id, List<Field> fields) {}

    static RowhouseException dropped() {
        return ErrorCode.ERROR_GROUP_DOES_NOT_EXIST.because("The workspace was deleted during the import.");
    }

    Uni<DatabaseImport> build(ImportRun run, JsonFile file, ApplicationOutline outline) {
        UserTable.checkCount(outline.tables().size());
        return Async.onWorker(() -> new Blueprint(outline, fieldTypes, viewTypes))
                .call(blueprint -> blueprint.reserveIds(database))
                .chain(blueprint -> drafts.start(run.job(), run.workspaceId(), null)
                        .map(id -> new DatabaseImport(
                                run,
                                Scope.database(run.workspaceId(), id),
                                file,
                                blueprint,
                                run.warnings().in(outline.name()))))
                .call(this::fill);
    }

    private Uni<Void> fill(DatabaseImport arrival) {
        List<List<TableOutline>> batches = batches(arrival.blueprint().tables());
        return Async.inTurn(batches, batch -> inDraft(arrival, () -> catalog.addTables(arrival, batch)))
                .chain(() -> Async.inTurn(batches, batch -> addFields(arrival, batch)))
                .call(() -> catalog.relateFields(arrival))
                .chain(() -> inDraft(arrival, () -> settleComputed(arrival)))
                .chain(() -> LockBatches.fitting(database))
                .chain(locks -> Async.inTurn(batches, batch -> fillTables(arrival, batch, locks)))
                .chain(() -> links.finish(arrival));
    }

    private Uni<Void> addFields(DatabaseImport arrival, List<TableOutline> batch) {
        return Async.mapInTurn(batch, table -> Async.onWorker(() -> FieldImporter.of(arrival, table)))
                .map(tables -> tables.stream().flatMap(List::stream).toList())
                .chain(all -> inDraft(arrival, () -> catalog.addFields(all)))
                .chain(() -> arrival.run().progress().advance(0));
    }

    private Uni<Void> settleComputed(DatabaseImport arrival) {
        Map<Long, TableOutline> tables = arrival.blueprint().tables().stream()
                .collect(toMap(table -> arrival.idOf(table).value(), table -> table));
        return computed.settleDatabase(arrival.scope())
                .invoke(broken -> broken.forEach(field -> arrival.warnings(requireNonNull(tables.get(field.tableId)))
                        .add("The field " + ExportFormat.quote(field.name) + " is invalid, and has no values. "
                                + field.optionsJson().path("error").asText())))
                .replaceWithVoid();
    }

    private Uni<Void> fillTables(DatabaseImport arrival, List<TableOutline> batch, LockBatches locks) {
        return database.snapshot(() -> load(arrival, batch))
                .call(tables -> addViews(arrival, tables))
                .call(tables ->
                        locks.run(tables, some -> inDraft(arrival, () -> database.executeOnce(storage(arrival, some)))))
                .call(tables -> Async.inTurn(tables, table -> fillTable(arrival, table)))
                .chain(() -> arrival.run()
                        .progress()
                        .advance(batch.stream()
                                .mapToLong(DatabaseImporter::structureBytes)
                                .sum()));
    }

    private Uni<List<Table>> load(DatabaseImport arrival, List<TableOutline> batch) {
        return Async.mapInTurn(
                batch,
                table -> fields.liveIn(arrival.scope().ofTable(arrival.idOf(table)))
                        .map(live -> new Table(table, arrival.idOf(table), live)));
    }

    private Uni<Void> addViews(DatabaseImport arrival, List<Table> tables) {
        long parts = tables.stream()
                .flatMap(table -> table.outline().views().stream()
                        .filter(view -> viewTypes.has(view.type()))
                        .limit(Limits.VIEWS_PER_TABLE))
                .mapToLong(TableOutline.ViewHead::parts)
                .sum();
        return Blueprint.reserve(database, IdKind.VIEW_PART, parts)
                .chain(ids -> Async.mapInTurn(
                        tables,
                        table -> Async.onWorker(
                                () -> new TableViewsImporter(arrival, table.outline(), table.fields(), ids)
                                        .read(viewTypes, partKinds))))
                .chain(views -> inDraft(arrival, () -> catalog.addViews(views)));
    }

    private Uni<Void> fillTable(DatabaseImport arrival, Table table) {
        return Async.onWorker(() -> TableSettings.read(arrival, table.outline(), table.fields()))
                .chain(settings -> catalog.addSettings(table.id(), settings))
                .chain(constraints -> rows.load(arrival, table.outline(), table.fields(), constraints));
    }

    private static Sql storage(DatabaseImport arrival, List<Table> tables) {
        Blueprint blueprint = arrival.blueprint();
        return Sql.join(
                "; ",
                tables.stream()
                        .flatMap(table -> Stream.concat(
                                Stream.of(TableDdl.create(
                                        table.id(),
                                        table.fields().stream()
                                                .filter(Field::hasColumn)
                                                .toList())),
                                table.outline().fields().stream()
                                        .flatMap(field -> blueprint.endOf(field).stream())
                                        .filter(blueprint::isEarlier)
                                        .map(end -> blueprint.pairsOf(end).create()))));
    }

    private Uni<Void> inDraft(DatabaseImport arrival, Supplier<Uni<Void>> work) {
        return database.transaction(() -> drafts.hold(arrival.scope().databaseId(), DatabaseImporter::dropped)
                .chain(work::get));
    }

    private static List<List<TableOutline>> batches(List<TableOutline> tables) {
        List<List<TableOutline>> batches = new ArrayList<>();
        int start = 0;
        long bytes = 0;
        for (int next = 1; next <= tables.size(); next++) {
            bytes += structureBytes(tables.get(next - 1));
            if (bytes >= BATCH_BYTES || next - start == LockBatches.TABLES || next == tables.size()) {
                batches.add(tables.subList(start, next));
                start = next;
                bytes = 0;
            }
        }
        return batches;
    }

    private static long structureBytes(TableOutline table) {
        return table.bytes() - table.rowBytes();
    }
}
