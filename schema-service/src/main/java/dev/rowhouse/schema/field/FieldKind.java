package dev.rowhouse.schema.field;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.kind.PurgeSet;
import dev.rowhouse.schema.kind.TableCopy;
import dev.rowhouse.schema.kind.TableExport;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Fields, with their select options and what their conversions have set aside. */
@Singleton
@Priority(100)
final class FieldKind implements CatalogKind {
    static final String KEY = "fields";

    private static final String CATALOG_TABLE = "field";

    private final Database database;
    private final FieldTypes types;
    private final FieldLoader loader;
    private final Map<String, FieldType> typesByName;

    FieldKind(Database database, FieldTypes types, FieldLoader loader) {
        this.database = database;
        this.types = types;
        this.loader = loader;
        this.typesByName = types.all().stream().collect(toMap(FieldType::name, type -> type));
    }

    @Override
    public List<String> catalogTables() {
        return List.of(CATALOG_TABLE, "conversion");
    }

    @Override
    public List<Sql> startCopy(DraftCopy draft) {
        Sql live = Sql.of("""
                select f.id, f.table_id from ? m join catalog.field f on f.table_id = m.original
                where f.state = 'LIVE' and not f.suspended""", draft.ids(IdKind.TABLE));
        Sql fields = Sql.of("? m join catalog.field f on f.id = m.original", draft.ids(IdKind.FIELD));
        Sql options = Sql.of(
                "select (choice ->> 'id')::bigint, f.table_id from ?, jsonb_array_elements(f.options -> ?::text) choice",
                fields,
                Choices.OPTION.key());
        Sql joinTables = Sql.of(
                "select f.join_table_id, min(f.table_id) from ? where f.join_table_id is not null group by 1", fields);
        Sql links = Sql.of(
                "'linked_table_id', coalesce(?, o.linked_table_id), 'join_table_id', ?, 'related_field_id', ?",
                draft.copyOf(IdKind.TABLE, "o.linked_table_id"),
                draft.copyOf(IdKind.JOIN_TABLE, "o.join_table_id"),
                draft.copyOf(IdKind.FIELD, "o.related_field_id"));
        return List.of(
                draft.allocate(IdKind.FIELD, live),
                draft.allocate(IdKind.SELECT_OPTION, options),
                draft.allocate(IdKind.JOIN_TABLE, joinTables),
                draft.copyRowsOfTables(IdKind.FIELD, CATALOG_TABLE, links));
    }

    @Override
    public Uni<?> copyTables(DraftCopy draft, IdMap ids, List<TableCopy> tables) {
        return inOrder(ids.of(IdKind.FIELD).values())
                .invoke(copies -> copies.forEach(copy -> remap(copy, ids)))
                .chain(copies -> inOrder(ids.of(IdKind.FIELD).keySet())
                        .chain(originals -> uncompiled(originals, draft))
                        .chain(from -> uncompiled(copies, draft).invoke(to -> pair(from, to, copies, tables))));
    }

    @Override
    public Uni<?> exportTable(TableExport table) {
        return StoredField.liveIn(table.scope().table())
                .chain(stored ->
                        loader.load(stored, table.scope()).invoke(fields -> FieldExporter.add(table, stored, fields)));
    }

    @Override
    public List<String> tableKeys() {
        return List.of(KEY);
    }

    @Override
    public void planImport(DatabaseImport into) {
        into.outline().tables().forEach(table -> new FieldImporter(into, table, typesByName).plan());
    }

    @Override
    public Uni<?> startImport(DatabaseImport into) {
        return Async.forEach(into.batches(), batch -> importFields(into, batch));
    }

    /**
     * The links that lead to a purged table go with it, and so do the conversions of former ones, which can never be
     * undone now. A former related field may share its join table with a link that lives on.
     */
    @Override
    public Uni<?> purge(PurgeSet purged) {
        Sql tables = purged.tableIds();
        Sql delete = Sql.of("""
                with fields as (
                    delete from catalog.field where id = any(?) or table_id = any(?) or linked_table_id = any(?)
                    returning id, table_id, join_table_id, linked_table_id),
                conversions as (
                    delete from catalog.conversion where id = any(array(
                        select id from catalog.conversion where field_id = any(array(select id from fields))
                        union all select id from catalog.conversion where cardinality(?) > 0 and join_table_id is not null
                            and (before #>> '{options, link_row_table_id}')::bigint = any(?)))
                    returning id, join_table_id)
                select 'data.lost_cells_' || id from conversions
                union all select 'data.link_' || join_table_id from (
                    select join_table_id from conversions union select join_table_id from fields
                    except select join_table_id from catalog.field
                    where table_id = any(array(select table_id from fields union select linked_table_id from fields))
                        and id not in (select id from fields)) unused
                where join_table_id is not null""", purged.fieldIds(), tables, tables, tables, tables);
        return database.list(delete, row -> Sql.of(row.getString(0)))
                .chain(names -> names.isEmpty()
                        ? Async.done()
                        : database.executeOnce(Sql.of("drop table if exists ?", Sql.list(names.stream()))));
    }

    private Uni<Void> importFields(DatabaseImport into, List<TableOutline> batch) {
        return Async.mapEach(batch, table -> Async.onWorker(() -> new FieldImporter(into, table, typesByName).read()))
                .chain(tables -> into.insert(
                        CATALOG_TABLE, tables.stream().flatMap(List::stream).toList()))
                .chain(() -> into.run().progress().advance(0));
    }

    private void remap(StoredField copy, IdMap ids) {
        ObjectNode options = Option.remap(types.named(copy.type).options(), copy.optionsJson(), ids);
        if (!options.equals(copy.optionsJson())) {
            copy.options = new JsonObject(options.toString());
        }
    }

    private static Uni<List<StoredField>> inOrder(Collection<Long> ids) {
        return StoredField.list("id in ?1 order by id", List.copyOf(ids));
    }

    private Uni<List<Field>> uncompiled(List<StoredField> stored, DraftCopy draft) {
        return FieldLoader.definitions(stored)
                .map(all -> all.stream()
                        .map(one -> types.field(one, draft.scope().workspaceId()))
                        .toList());
    }

    /** The lists are in the order of their ids, and so in step. */
    private static void pair(
            List<Field> originals, List<Field> copies, List<StoredField> stored, List<TableCopy> tables) {
        Map<Long, TableCopy> byId = TableCopy.byId(tables);
        for (int place = 0; place < stored.size(); place++) {
            StoredField copy = stored.get(place);
            requireNonNull(byId.get(copy.tableId))
                    .fields()
                    .add(new TableCopy.FieldPair(originals.get(place), copies.get(place), isFirstOfLink(copy)));
        }
    }

    private static boolean isFirstOfLink(StoredField field) {
        if (field.linkedTableId == null || field.relatedFieldId == null) {
            return field.linkedTableId != null;
        }
        return field.tableId == field.linkedTableId ? !field.joinReversed : field.tableId < field.linkedTableId;
    }
}
