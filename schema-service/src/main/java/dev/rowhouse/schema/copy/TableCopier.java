package dev.rowhouse.schema.copy;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredConstraint;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.row.TableCopyScript;
import dev.rowhouse.schema.view.part.FilterKind;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Completes some of a draft's tables, in the open transaction: the ids in their settings, and their rows. */
@Singleton
final class TableCopier {
    private final Database database;
    private final FieldTypes types;

    TableCopier(Database database, FieldTypes types) {
        this.database = database;
        this.types = types;
    }

    /** One of the source's tables. */
    record Original(long id, long rowCount) {}

    /** @param tables in the order of their ids */
    Uni<Void> copy(DraftCopy draft, List<Original> tables) {
        List<Long> originals = tables.stream().map(Original::id).toList();
        return idsFor(draft, originals)
                .call(ids -> remapViews(ids, ids.all(IdKind.TABLE, originals)))
                .call(ids -> remapOrders(ids, ids.all(IdKind.TABLE, originals)))
                .chain(ids -> scripts(draft, ids, originals))
                .call(() -> database.executeOnce(Sql.of("reset enable_seqscan")))
                .chain(scripts -> Async.inTurn(
                        tables,
                        table -> database.executeOnce(
                                requireNonNull(scripts.get(table.id())).sql(table.rowCount()))));
    }

    /** The ids of all that is in these tables, of the tables and views that their links lead to, and of the options that they look up. */
    private Uni<IdMap> idsFor(DraftCopy draft, List<Long> tables) {
        Sql query = Sql.of(
                """
                select kind, original, copy from catalog.copied_id where application_id = ? and table_id = any(?)
                union all
                select kind, original, copy from catalog.copied_id where application_id = ? and kind in (?, ?)
                    and table_id = any(array(select linked_table_id from catalog.field where table_id = any(?)))
                union all
                select kind, original, copy from catalog.copied_id where application_id = ? and kind = ?
                    and table_id = any(array(
                        select source_table_id from catalog.table_dependencies where table_id = any(?) and not labels_only))""",
                draft.id(),
                Sql.ids(tables),
                draft.id(),
                IdKind.TABLE.literal(),
                IdKind.VIEW.literal(),
                Sql.ids(tables),
                draft.id(),
                IdKind.SELECT_OPTION.literal(),
                Sql.ids(tables));
        IdMap ids = new IdMap();
        return database.list(query, row -> ids.put(IdKind.valueOf(row.getString(0)), row.getLong(1), row.getLong(2)))
                .chain(() -> database.list(listsOfOptions(tables), row -> row.getLong(0)))
                .invoke(fields -> fields.forEach(ids::markListOfOptions))
                .replaceWith(ids);
    }

    private static Sql listsOfOptions(List<Long> tables) {
        return Sql.of(
                "select id from catalog.field where table_id = any(?) and options ->> 'array_formula_type' in ('single_select', 'multiple_select')",
                Sql.ids(tables));
    }

    private static Uni<Void> remapOrders(IdMap ids, List<Long> copies) {
        Remapping remapping = new Remapping(ids);
        return UserTable.<UserTable>list("id in ?1", copies)
                .invoke(tables -> tables.forEach(table -> table.defaultOrder = remapping.settings(table.defaultOrder)))
                .replaceWithVoid();
    }

    private static Uni<Void> remapViews(IdMap ids, List<Long> copies) {
        Remapping remapping = new Remapping(ids);
        return StoredView.<StoredView>list("tableId in ?1", copies)
                .invoke(views -> views.forEach(view -> {
                    view.options = remapping.settings(view.options);
                    view.fieldOptions = remapping.viewFieldOptions(view.fieldOptions);
                }))
                .chain(views ->
                        StoredPart.of(views.stream().map(view -> view.id).toList()))
                .chain(parts -> Async.inTurn(parts, part -> remapOrDelete(part, remapping)));
    }

    private static Uni<Void> remapOrDelete(StoredPart part, Remapping remapping) {
        Optional<String> settings = part.kind.equals(FilterKind.NAME)
                ? Optional.of(remapping.filter(part.settings))
                : remapping.viewPart(part.settings);
        part.settings = settings.orElse(part.settings);
        return settings.isPresent() ? Async.done() : Entities.delete(part);
    }

    /** By the id of the original table. */
    private Uni<Map<Long, TableCopyScript>> scripts(DraftCopy draft, IdMap ids, List<Long> tables) {
        return pairFields(draft, ids)
                .chain(fields -> StoredConstraint.<StoredConstraint>list("tableId in ?1", ids.all(IdKind.TABLE, tables))
                        .map(constraints ->
                                tables.stream().collect(toMap(id -> id, id -> script(id, ids, fields, constraints)))));
    }

    private static TableCopyScript script(
            long original,
            IdMap ids,
            Map<Long, List<TableCopyScript.FieldPair>> fields,
            List<StoredConstraint> constraints) {
        long copy = ids.get(IdKind.TABLE, original);
        return new TableCopyScript(
                new TableId(original),
                new TableId(copy),
                fields.getOrDefault(original, List.of()),
                constraints.stream()
                        .filter(one -> one.tableId == copy)
                        .map(one -> new UniqueTogether(
                                one.id,
                                Stream.of(one.fieldIds).map(FieldId::new).toList()))
                        .toList());
    }

    /** Gives the copies their own options on the way. Both lists are in the order of their ids, and so in step. */
    private Uni<Map<Long, List<TableCopyScript.FieldPair>>> pairFields(DraftCopy draft, IdMap ids) {
        Remapping remapping = new Remapping(ids);
        Set<Long> originals = ids.originals(IdKind.FIELD);
        return load(draft, originals, (stored, place) -> {})
                .chain(from -> load(
                                draft,
                                ids.all(IdKind.FIELD, originals),
                                (stored, place) -> remap(stored, from.get(place).field(), remapping))
                        .map(to -> IntStream.range(0, from.size())
                                .boxed()
                                .collect(groupingBy(
                                        place -> from.get(place).stored().tableId,
                                        Collectors.mapping(
                                                place -> pair(from.get(place), to.get(place)), Collectors.toList())))));
    }

    private Uni<List<Loaded>> load(DraftCopy draft, Collection<Long> fieldIds, ObjIntConsumer<StoredField> first) {
        return StoredField.<StoredField>list("id in ?1 order by id", fieldIds)
                .invoke(all -> IntStream.range(0, all.size()).forEach(place -> first.accept(all.get(place), place)))
                .chain(all -> FieldLoader.definitions(all)
                        .map(definitions -> IntStream.range(0, all.size())
                                .mapToObj(place -> new Loaded(
                                        all.get(place),
                                        types.field(
                                                definitions.get(place),
                                                draft.scope().workspaceId())))
                                .toList()));
    }

    private static void remap(StoredField copy, Field original, Remapping remapping) {
        ObjectNode options = remapping.fieldOptions(original, copy.optionsJson());
        if (!options.equals(copy.optionsJson())) {
            copy.options = new JsonObject(options.toString());
        }
    }

    private static TableCopyScript.FieldPair pair(Loaded original, Loaded copy) {
        return new TableCopyScript.FieldPair(original.field(), copy.field(), isFirstOfLink(copy.stored()));
    }

    private static boolean isFirstOfLink(StoredField field) {
        if (field.linkedTableId == null || field.relatedFieldId == null) {
            return field.linkedTableId != null;
        }
        return field.tableId == field.linkedTableId ? !field.joinReversed : field.tableId < field.linkedTableId;
    }

    private record Loaded(StoredField stored, Field field) {}
}
