package dev.rowhouse.schema.field;

import dev.rowhouse.model.computed.CompiledType;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.CatalogCompiler;
import dev.rowhouse.schema.catalog.CompiledFields;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldPlan;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.view.SharedViewImpact;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out from the catalog alone what changing or deleting a field would break, in any table. Changes nothing. */
@Singleton
record FieldImpact(Database database, CatalogCompiler compiler, SharedViewImpact views) {
    /** As far as the caller sees it. */
    record Impact(List<SharedViewImpact.ClosedView> closedViews, List<BrokenField> brokenFields) {}

    public record BrokenField(long id, String name, long tableId) {}

    Uni<Impact> ofDeleting(Catalog.Place place, StoredField field) {
        Set<FieldId> absent = new HashSet<>(relatedTo(field));
        absent.add(field.fieldId());
        return of(place, List.of(), absent, Set.of());
    }

    /** @param lossy whether the change is a conversion that changes or empties cells */
    Uni<Impact> ofChanging(Catalog.Place place, StoredField field, FieldPlan plan, boolean lossy) {
        StoredField draft = StoredField.planned(field.table(), plan);
        draft.id = field.id;
        draft.isPrimary = field.isPrimary;
        boolean keepsRelated = draft.linkedTableId != null
                && draft.linkedTableId.equals(field.linkedTableId)
                && draft.get(LinkFieldType.HAS_RELATED_FIELD);
        return FieldLoader.definitions(List.of(draft))
                .chain(drafts -> of(
                        place,
                        drafts,
                        keepsRelated ? Set.of() : relatedTo(field),
                        lossy ? Set.of(field.fieldId()) : Set.of()));
    }

    private Uni<Impact> of(
            Catalog.Place place, List<FieldDefinition> drafts, Set<FieldId> absent, Set<FieldId> converted) {
        Scope scope = place.scope();
        Impact impact = new Impact(new ArrayList<>(), new ArrayList<>());
        return database.list(tablesAround(scope), row -> new TableId(row.getLong(0)))
                .map(tables -> tables.stream()
                        .filter(table -> place.visibility().sees(scope.ofTable(table)))
                        .toList())
                .chain(tables -> compiler.compile(scope, tables)
                        .chain(before -> compiler.compileWithout(scope, draftsIn(tables, scope.table(), drafts), absent)
                                .invoke(after -> tables.forEach(
                                        table -> impact.brokenFields().addAll(breaking(place, table, before, after)))))
                        .chain(after -> Async.forEach(
                                tables,
                                table -> views.among(scope.ofTable(table), after.fieldsOf(table), converted)
                                        .invoke(impact.closedViews()::addAll))))
                .replaceWith(impact);
    }

    private static Map<TableId, List<FieldDefinition>> draftsIn(
            List<TableId> tables, TableId own, List<FieldDefinition> drafts) {
        Map<TableId, List<FieldDefinition>> byTable = new HashMap<>(Map.of(own, drafts));
        tables.forEach(table -> byTable.putIfAbsent(table, List.of()));
        return byTable;
    }

    private static List<BrokenField> breaking(
            Catalog.Place place, TableId table, CompiledFields before, CompiledFields after) {
        return after.fieldsOf(table).stream()
                .filter(field -> isBroken(field) && !isBroken(before.field(table, field.id())))
                .filter(field ->
                        place.visibility().sees(place.scope().ofTable(table).ofField(field.id())))
                .map(field -> new BrokenField(field.id().value(), field.name(), table.value()))
                .toList();
    }

    private static boolean isBroken(Field field) {
        return CompiledType.of(field).flatMap(CompiledType::problem).isPresent();
    }

    private static Set<FieldId> relatedTo(StoredField field) {
        return field.relatedFieldId == null ? Set.of() : Set.of(new FieldId(field.relatedFieldId));
    }

    /** The table, those that link to it, and those that look into any of these. */
    private static Sql tablesAround(Scope scope) {
        return Sql.of("""
                with near(id) as (select ?::bigint union select table_id from catalog.field where linked_table_id = ?)
                select id from catalog.user_table where state = 'LIVE' and id = any(array(
                    select id from near union select field.table_id from catalog.field_source source
                    join catalog.field field on field.id = source.field_id where source.table_id in (select id from near)))
                order by id""", scope.tableId(), scope.tableId());
    }
}
