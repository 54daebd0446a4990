package dev.rowhouse.schema.rule;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.field.FieldLoader;
import dev.rowhouse.schema.table.TableChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;

@Singleton
final class Constraints {
    private final Database database;
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldLoader loader;
    private final RuleKeeper rules;
    private final EventLog events;

    Constraints(
            Database database,
            Catalog catalog,
            TableChanges changes,
            FieldLoader loader,
            RuleKeeper rules,
            EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.changes = changes;
        this.loader = loader;
        this.rules = rules;
        this.events = events;
    }

    Uni<List<UniqueTogether>> list(Caller caller, TableId table) {
        return catalog.table(caller, Operation.LIST_FIELDS, table)
                .chain(() -> database.snapshot(() -> StoredConstraint.of(table)));
    }

    Uni<UniqueTogether> create(Caller caller, TableId id, List<Long> fieldIds) {
        return catalog.table(caller, Operation.UPDATE_TABLE, id)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> loader.liveIn(place.scope())
                                .invoke(fields -> fieldIds.forEach(field -> checkMember(new FieldId(field), fields)))
                                .chain(fields -> save(id, fieldIds)
                                        .call(saved -> rules.enforce(Rules.together(id, fields, List.of(saved)))))
                                .call(saved ->
                                        events.append(caller, event("constraint_created", place.scope(), saved)))));
    }

    Uni<Void> delete(Caller caller, TableId id, long constraintId) {
        return catalog.table(caller, Operation.UPDATE_TABLE, id)
                .chain(place -> changes.change(
                        place.scope(),
                        table -> StoredConstraint.find("id = ?1 and tableId = ?2", constraintId, id.value())
                                .<StoredConstraint>firstResult()
                                .onItem()
                                .ifNull()
                                .failWith(() -> ErrorCode.ERROR_CONSTRAINT_DOES_NOT_EXIST.because(
                                        "This table has no constraint " + constraintId + "."))
                                .call(stored -> stored.delete())
                                .map(StoredConstraint::definition)
                                .call(deleted -> loader.liveIn(place.scope())
                                        .call(fields -> rules.lift(Rules.together(id, fields, List.of(deleted)))))
                                .chain(deleted ->
                                        events.append(caller, event("constraint_deleted", place.scope(), deleted)))));
    }

    private static Uni<UniqueTogether> save(TableId table, List<Long> fieldIds) {
        StoredConstraint constraint = new StoredConstraint();
        constraint.tableId = table.value();
        constraint.fieldIds = fieldIds.toArray(Long[]::new);
        return StoredConstraint.of(table)
                .invoke(others -> checkNew(fieldIds, others))
                .chain(() -> constraint.persist())
                .map(saved -> constraint.definition());
    }

    private static void checkNew(List<Long> fieldIds, List<UniqueTogether> others) {
        Set<FieldId> members = fieldIds.stream().map(FieldId::new).collect(toSet());
        if (members.size() < fieldIds.size()) {
            throw Problems.at("field_ids", new InvalidValueException("This names a field twice."));
        }
        if (others.stream().anyMatch(other -> Set.copyOf(other.fieldIds()).equals(members))) {
            throw ErrorCode.ERROR_INVALID_FIELD_CONSTRAINT.because("These fields are unique together already.");
        }
        if (others.size() >= Limits.CONSTRAINTS_PER_TABLE) {
            throw ErrorCode.ERROR_INVALID_FIELD_CONSTRAINT.because(
                    "A table holds " + Limits.CONSTRAINTS_PER_TABLE + " constraints at most.");
        }
    }

    private static void checkMember(FieldId id, List<Field> fields) {
        Field field =
                fields.stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow(id::notInTable);
        if (!UniqueTogether.canInclude(field)) {
            throw ErrorCode.ERROR_INVALID_FIELD_CONSTRAINT.because("\"" + field.name() + "\" is a "
                    + field.type().name() + " field, which cannot be part of a constraint.");
        }
    }

    private static Event event(String type, Scope scope, UniqueTogether constraint) {
        return Event.of(type, scope.workspaceId(), Map.of("table_id", scope.tableId(), "constraint", constraint));
    }
}
