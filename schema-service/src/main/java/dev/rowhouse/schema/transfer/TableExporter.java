package dev.rowhouse.schema.transfer;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableDefinition;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.Repeat;
import dev.rowhouse.schema.archive.Blocking;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredConstraint;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.kind.ExportRun;
import dev.rowhouse.schema.kind.TableExport;
import dev.rowhouse.schema.kind.Warnings;
import dev.rowhouse.schema.row.ExportPages;
import dev.rowhouse.schema.table.TableDefinitionResource;
import dev.rowhouse.schema.view.ViewLoader;
import dev.rowhouse.schema.view.part.PartKind;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Writes one table into an export. */
@Singleton
final class TableExporter {
    private final Database database;
    private final FieldTypes types;
    private final FieldLoader fields;
    private final ViewLoader views;
    private final TableDefinitionResource definitions;
    private final List<PartKind> partKinds;

    TableExporter(
            Database database,
            FieldTypes types,
            FieldLoader fields,
            ViewLoader views,
            TableDefinitionResource definitions,
            @All List<PartKind> partKinds) {
        this.database = database;
        this.types = types;
        this.fields = fields;
        this.views = views;
        this.definitions = definitions;
        this.partKinds = partKinds;
    }

    /** @param written is told of each page of rows, between transactions */
    Uni<Void> write(ExportRun export, Scope scope, Warnings warnings, IntFunction<Uni<Void>> written) {
        return export.read(database, () -> describe(export, scope, warnings))
                .call(table -> Blocking.run(() -> export.writer().startTable(table.json())))
                .call(table ->
                        export.onlyStructure() ? Async.done() : writeRows(export, scope, table.withCells(), written))
                .chain(() -> Blocking.run(export.writer()::end));
    }

    private Uni<TableExport> describe(ExportRun export, Scope scope, Warnings warnings) {
        return UserTable.<UserTable>findById(scope.tableId()).chain(table -> {
            TableExport description = new TableExport(export, scope, table, warnings.in(table.name));
            return StoredField.liveIn(scope.table())
                    .chain(stored -> fields.load(stored, scope).invoke(loaded -> description.addFields(stored, loaded)))
                    .chain(() -> StoredConstraint.of(scope.table()))
                    .invoke(constraints -> description.addRules(table.rowOrder(), constraints))
                    .chain(() -> views.liveIn(scope))
                    .invoke(all -> description.addViews(all, partKinds))
                    .replaceWith(description);
        });
    }

    private Uni<Void> writeRows(ExportRun export, Scope scope, List<Field> withCells, IntFunction<Uni<Void>> written) {
        return ruledTables(export, scope, withCells)
                .map(ruled -> new ExportPages(
                        scope.table(),
                        withCells,
                        export.people(),
                        (table, row) -> Optional.ofNullable(ruled.get(table))
                                .map(model -> export.visibility().rowCondition(model, row))
                                .orElse(Sql.TRUE)))
                .chain(pages -> Repeat.until(() -> writePage(export, pages, written)));
    }

    private Uni<Boolean> writePage(ExportRun export, ExportPages pages, IntFunction<Uni<Void>> written) {
        return export.read(database, () -> database.list(pages.next(), ExportPages::read))
                .invoke(page -> page.forEach(line -> line.files().forEach(export::addFile)))
                .call(page -> Blocking.run(() -> export.writer()
                        .addRows(page.stream().map(ExportPages.Line::json).toList())))
                .call(page -> written.apply(page.size()))
                .map(pages::passed);
    }

    /** Of this table and those that it links to, the ones where a row rule binds the caller. */
    private Uni<Map<TableId, TableModel>> ruledTables(ExportRun export, Scope scope, List<Field> withCells) {
        List<TableId> ruled = Stream.concat(
                        Stream.of(scope.table()),
                        withCells.stream()
                                .flatMap(field -> field.link().stream())
                                .map(Link::target))
                .distinct()
                .filter(table -> export.visibility().rowRule(table).isPresent())
                .toList();
        return Async.mapInTurn(ruled, table -> export.read(database, () -> definitions.definition(table.value())))
                .map(all -> all.stream().collect(toMap(TableDefinition::id, one -> new TableModel(one, types))));
    }
}
