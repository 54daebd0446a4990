package dev.rowhouse.schema.drift;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.rule.RuleEnforcer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares a table in Postgres with its fields. */
@Singleton
record DriftFinder(Database database, FieldTypes types, FieldLoader loader, RuleEnforcer rules) {
    private static final List<String> SYSTEM_COLUMNS =
            List.of("id", "order", "trashed", "created_on", "updated_on", "created_by", "updated_by");

    /** Says nothing of fields that are hidden from the caller. */
    Uni<Drift> of(Catalog.Place place) {
        Scope scope = place.scope();
        return RealColumn.of(database, scope.table())
                .chain(real -> unknown(scope.table(), real).chain(unknown -> {
                    Map<String, RealColumn> byName = real.stream().collect(toMap(RealColumn::name, column -> column));
                    return repairs(place, byName)
                            .map(repairs -> new Drift(
                                    scope.table().table().text(),
                                    unknown.stream().map(RealColumn::name).toList(),
                                    repairs.stream()
                                            .map(Drift.Repair::column)
                                            .filter(name -> !byName.containsKey(name))
                                            .toList(),
                                    repairs.stream()
                                            .map(Drift.Repair::column)
                                            .filter(byName::containsKey)
                                            .toList(),
                                    repairs));
                }));
    }

    /** The columns that belong to no field, live or in the trash. */
    Uni<List<RealColumn>> unknown(TableId table) {
        return RealColumn.of(database, table).chain(real -> unknown(table, real));
    }

    private Uni<List<RealColumn>> unknown(TableId table, List<RealColumn> real) {
        return StoredField.<StoredField>list("tableId", table.value())
                .map(all -> all.stream()
                        .filter(field -> field.hasColumn(types))
                        .map(DriftFinder::columnOf)
                        .collect(toSet()))
                .map(known -> real.stream()
                        .filter(column -> !known.contains(column.name()) && !SYSTEM_COLUMNS.contains(column.name()))
                        .toList());
    }

    private Uni<List<Drift.Repair>> repairs(Catalog.Place place, Map<String, RealColumn> real) {
        Scope scope = place.scope();
        Stream<Drift.Repair> system = SYSTEM_COLUMNS.stream()
                .filter(name -> !real.containsKey(name))
                .map(name -> Repairs.ofSystemColumn(scope.table(), name));
        return StoredField.liveIn(scope.table())
                .map(live -> live.stream()
                        .filter(field ->
                                field.hasColumn(types) && place.visibility().sees(field.scopeIn(scope)))
                        .toList())
                .chain(stored -> Async.mapEach(
                        stored,
                        field -> loader.load(field, scope)
                                .chain(loaded -> repair(scope, loaded, columnOf(field), real))))
                .map(found -> Stream.concat(system, found.stream().flatMap(Optional::stream))
                        .toList());
    }

    private Uni<Optional<Drift.Repair>> repair(Scope scope, Field field, String name, Map<String, RealColumn> real) {
        RealColumn column = real.get(name);
        if (column == null) {
            return rules.involving(scope, List.of(field))
                    .map(own -> Optional.of(Repairs.ofMissing(scope.table(), field, name, own)));
        }
        return Async.item(
                column.hasTypeOf(field)
                        ? Optional.empty()
                        : Optional.of(Repairs.ofChanged(scope.table(), field, column)));
    }

    private static String columnOf(StoredField field) {
        return requireNonNullElse(field.columnName, field.fieldId().key());
    }
}
