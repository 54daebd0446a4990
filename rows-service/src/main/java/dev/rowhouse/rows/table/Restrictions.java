package dev.rowhouse.rows.table;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.RowVisibility;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.Restriction;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Works out what a caller's {@link Visibility} of a workspace means for one version of one table. */
@Singleton
record Restrictions(Database database, TableModelCache models) {
    /** It rests on the linked tables too. A change to one of them raises this table's version, so one guard covers all. */
    Uni<Restriction> of(Caller caller, Visibility visibility, TableModel table) {
        if (visibility.unrestricted()) {
            return Async.item(Restriction.NONE);
        }
        return linkedModels(caller, table).map(targets -> new Calculation(visibility, targets).withSources(table));
    }

    private Uni<Map<TableId, TableModel>> linkedModels(Caller caller, TableModel table) {
        List<Long> ids = table.linkedTables().map(TableId::value).distinct().toList();
        if (ids.isEmpty()) {
            return Async.item(Map.of());
        }
        return database.list(
                        Sql.of("select id, version from catalog.table_versions where id = any(?)", Sql.ids(ids)),
                        row -> row)
                .chain(rows ->
                        Async.mapEach(rows, row -> models.load(caller, new TableId(row.getLong(0)), row.getLong(1))))
                .map(tables ->
                        tables.stream().map(PreparedTable::model).collect(toMap(TableModel::id, model -> model)));
    }

    private record Calculation(Visibility visibility, Map<TableId, TableModel> targets) {
        Restriction withSources(TableModel table) {
            Map<TableId, Restriction> sources = new HashMap<>();
            table.sourceTables()
                    .map(targets::get)
                    .filter(Objects::nonNull)
                    .forEach(source -> sources.put(source.id(), of(source, Map.of())));
            sources.values().removeIf(Restriction.NONE::equals);
            return of(table, sources);
        }

        private Restriction of(TableModel table, Map<TableId, Restriction> sources) {
            Set<FieldId> hidden = new HashSet<>();
            Set<FieldId> readOnly = new HashSet<>();
            Map<FieldId, Restriction.Linked> links = new HashMap<>();
            for (Field field : table.fields()) {
                if (!sees(table, field)) {
                    hidden.add(field.id());
                    continue;
                }
                if (!mayWrite(table, field)
                        || field.link().filter(this::otherEndIsProtected).isPresent()) {
                    readOnly.add(field.id());
                }
                field.link()
                        .map(this::linkedRestriction)
                        .filter(linked -> !linked.equals(Restriction.Linked.ALL))
                        .ifPresent(linked -> links.put(field.id(), linked));
            }
            return new Restriction(hidden, readOnly, rowsOf(table), links, sources);
        }

        private RowVisibility rowsOf(TableModel table) {
            if (!visibility.sees(Scope.of(table))) {
                return RowVisibility.Fixed.NONE;
            }
            return visibility
                    .rowRule(table.id())
                    .map(rule -> table.field(new FieldId(rule.fieldId()))
                            .filter(field -> field.type().name().equals(rule.fieldType()))
                            .<RowVisibility>map(field -> new RowVisibility.Naming(field, rule.userId()))
                            .orElse(RowVisibility.Fixed.NONE))
                    .orElse(RowVisibility.Fixed.ALL);
        }

        /** Both ends of a link show the same pairs, so hiding one field empties the other. */
        private Restriction.Linked linkedRestriction(Link link) {
            TableModel target = targets.get(link.target());
            if (target == null
                    || target.otherEndOf(link.joinTable())
                            .filter(field -> !sees(target, field))
                            .isPresent()) {
                return Restriction.Linked.NOTHING;
            }
            return new Restriction.Linked(rowsOf(target), sees(target, link.targetPrimary()));
        }

        /**
         * Whoever may only read a table can still link to it. But a field that is singled out as read-only, in a table
         * where others can be written, is not written from its other end either.
         */
        private boolean otherEndIsProtected(Link link) {
            TableModel target = targets.get(link.target());
            return target != null
                    && visibility.writableFields().contains(Scope.of(target))
                    && target.otherEndOf(link.joinTable())
                            .filter(field -> sees(target, field) && !mayWrite(target, field))
                            .isPresent();
        }

        private boolean sees(TableModel table, Field field) {
            return visibility.sees(Scope.of(table).ofField(field.id()));
        }

        private boolean mayWrite(TableModel table, Field field) {
            return visibility.mayWrite(Scope.of(table).ofField(field.id()));
        }
    }
}
