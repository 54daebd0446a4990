package dev.rowhouse.schema.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.JsonCursor;
import dev.rowhouse.schema.archive.Outliner;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.kind.PurgeSet;
import dev.rowhouse.schema.kind.TableCopy;
import dev.rowhouse.schema.kind.TableExport;
import dev.rowhouse.schema.kind.TableImport;
import dev.rowhouse.schema.kind.WorkspaceExportRun;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.ViewTypes;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Views, with their filters, sorts and other parts. */
@Singleton
@Priority(50)
final class ViewKind implements CatalogKind {
    private static final String VIEWS = "view";
    private static final String PARTS = "view_part";
    private static final String KEY = "views";

    private final Database database;
    private final ViewTypes types;
    private final FilterTypes filters;
    private final List<PartKind> partKinds;
    private final ViewLoader loader;
    private final ViewFieldListener listener;

    ViewKind(
            Database database,
            ViewTypes types,
            FilterTypes filters,
            @All List<PartKind> partKinds,
            ViewLoader loader,
            ViewFieldListener listener) {
        this.database = database;
        this.types = types;
        this.filters = filters;
        this.partKinds = partKinds;
        this.loader = loader;
        this.listener = listener;
    }

    @Override
    public List<String> catalogTables() {
        return List.of(VIEWS, PARTS);
    }

    /** Whoever has the link to a shared view has not been given its copy. */
    @Override
    public List<Sql> startCopy(DraftCopy draft) {
        Sql views = Sql.of(
                "select v.id, v.table_id from ? m join catalog.view v on v.table_id = m.original where v.state = 'LIVE'",
                draft.ids(IdKind.TABLE));
        Sql parts = Sql.of(
                "select p.id, m.table_id from ? m join catalog.view_part p on p.view_id = m.original",
                draft.ids(IdKind.VIEW));
        Sql unshared = Sql.of(
                "'is_public', false, 'password_hash', null, 'slug', replace(gen_random_uuid()::text || gen_random_uuid(), '-', '')");
        return List.of(
                draft.allocate(IdKind.VIEW, views),
                draft.allocate(IdKind.VIEW_PART, parts),
                draft.copyRowsOfTables(IdKind.VIEW, VIEWS, unshared),
                draft.copyRows(
                        IdKind.VIEW_PART, PARTS, Sql.of("'view_id', ?", draft.copyOf(IdKind.VIEW, "o.view_id"))));
    }

    @Override
    public Uni<?> copyTables(DraftCopy draft, IdMap ids, List<TableCopy> tables) {
        ViewRemapping remapping = ViewRemapping.forCopy(ids, filters, tables);
        Map<String, PartKind> kinds = partKinds.stream().collect(toMap(PartKind::name, kind -> kind));
        return StoredView.<StoredView>list(
                        "tableId in ?1", TableCopy.byId(tables).keySet())
                .invoke(views -> views.forEach(view -> remapping.applyTo(view, types.named(view.type))))
                .chain(views ->
                        StoredPart.of(views.stream().map(view -> view.id).toList()))
                .chain(parts ->
                        Async.forEach(parts, part -> remapping.applyTo(part, requireNonNull(kinds.get(part.kind)))));
    }

    @Override
    public Uni<?> exportTable(TableExport table) {
        WorkspaceExportRun export = table.run();
        return loader.liveIn(table.scope())
                .map(views -> views.stream()
                        .map(view ->
                                ViewExporter.describe(view.seenWith(export.visibility()), export, partKinds, filters))
                        .toList())
                .invoke(views -> table.json().putArray(KEY).addAll(views));
    }

    @Override
    public List<String> tableKeys() {
        return List.of(KEY);
    }

    @Override
    public void planImport(DatabaseImport into) {
        into.outline()
                .tables()
                .forEach(table -> importable(table).forEach(view -> into.plan(IdKind.VIEW, view.id(), table)));
    }

    @Override
    public Uni<?> importTables(DatabaseImport into, List<TableImport> tables) {
        long parts = tables.stream()
                .flatMap(table -> importable(table.outline()))
                .mapToLong(TableOutline.ViewHead::parts)
                .sum();
        return into.reserve(IdKind.VIEW_PART, parts)
                .chain(partIds -> Async.mapEach(tables, table -> Async.onWorker(() -> read(table, partIds))))
                .map(lists -> lists.stream().flatMap(List::stream).toList())
                .call(views -> into.insert(
                        VIEWS, views.stream().map(view -> row(view.stored())).toList()))
                .chain(views -> into.insert(
                        PARTS,
                        views.stream()
                                .flatMap(view -> view.allParts().stream())
                                .map(part -> row(part.stored()))
                                .toList()));
    }

    @Override
    public Uni<?> purge(PurgeSet purged) {
        return Async.forEach(purged.fields(), field -> listener.forgetField(field, new FieldId(field.fieldId())))
                .call(() -> database.execute(
                        Sql.of("delete from catalog.view where table_id = any(?)", purged.tableIds())));
    }

    private Stream<TableOutline.ViewHead> importable(TableOutline table) {
        return table.views().stream().filter(view -> types.has(view.type())).limit(Limits.VIEWS_PER_TABLE);
    }

    /** It blocks on the file. */
    private List<View> read(TableImport table, Iterator<Long> partIds) throws IOException {
        List<View> views = new ArrayList<>();
        List<String> shared = new ArrayList<>();
        Optional<JsonCursor> json = table.outline().open(table.into().file(), KEY);
        for (TableOutline.ViewHead head : table.outline().views()) {
            json.orElseThrow().nextItem();
            ObjectNode given = (ObjectNode) json.orElseThrow().value();
            String name = ExportFormat.quote(Outliner.name(given, "View"));
            if (!types.has(head.type())) {
                table.warnings()
                        .add("The view " + name + " was left out, because Rowhouse has no view of the type "
                                + ExportFormat.quote(head.type()) + ".");
            } else if (views.size() == Limits.VIEWS_PER_TABLE) {
                table.warnings()
                        .add("The view " + name + " was left out, because a table holds " + Limits.VIEWS_PER_TABLE
                                + " views at most.");
            } else {
                views.add(new ViewImporter(table, head.id(), types.named(head.type()), given, partIds, filters)
                        .read(partKinds));
                if (given.path("public").asBoolean()) {
                    shared.add(name);
                }
            }
        }
        if (!shared.isEmpty()) {
            table.warnings()
                    .add("Links and passwords do not move, so these views are no longer shared: "
                            + String.join(", ", shared) + ".");
        }
        return views;
    }

    private static ObjectNode row(StoredView view) {
        return Json.object()
                .put("id", view.id)
                .put("table_id", view.tableId)
                .put("name", view.name)
                .put("type", view.type)
                .put("position", view.position)
                .put("state", view.state.name())
                .put("slug", view.slug)
                .put("is_public", false)
                .put("options", view.options)
                .put("field_options", view.fieldOptions);
    }

    private static ObjectNode row(StoredPart part) {
        return Json.object()
                .put("id", part.id)
                .put("view_id", part.viewId)
                .put("kind", part.kind)
                .put("settings", part.settings);
    }
}
