package dev.rowhouse.schema.rule;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredConstraint;
import dev.rowhouse.schema.catalog.StoredField;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes fields unique together. A constraint on a field that is hidden from the caller does not exist for them. */
@Singleton
record Constraints(
        Database database,
        Catalog catalog,
        FieldAccess access,
        FieldLoader loader,
        RuleEnforcer rules,
        EventLog events) {
    /** An event's details, and an action's params. */
    record Change(TableId tableId, UniqueTogether constraint) {
        enum Type implements EventType<Change> {
            CONSTRAINT_CREATED,
            CONSTRAINT_DELETED
        }
    }

    Uni<List<UniqueTogether>> list(Caller caller, TableId table) {
        return catalog.table(caller, Operation.LIST_FIELDS, table)
                .chain(place -> database.snapshot(() -> visible(place)));
    }

    Uni<UniqueTogether> create(Caller caller, TableId table, List<FieldId> fieldIds, Action action) {
        return access.change(
                caller,
                Operation.UPDATE_TABLE,
                table,
                place -> StoredField.liveIn(table)
                        .invoke(live -> checkLive(fieldIds, live))
                        .chain(() -> database.one(
                                Sql.of("select nextval(pg_get_serial_sequence('catalog.table_constraint', 'id'))"),
                                row -> new UniqueTogether(row.getLong(0), fieldIds)))
                        .call(constraint -> add(caller, place, constraint, action)));
    }

    /** With its id. If one of its fields is in the trash, it rests as it did before. */
    Uni<Void> restore(Caller caller, Change change) {
        return access.change(
                caller,
                Operation.UPDATE_TABLE,
                change.tableId(),
                place -> add(caller, place, change.constraint(), null));
    }

    Uni<Void> delete(Caller caller, TableId table, long id, @Nullable Action action) {
        return access.change(
                caller,
                Operation.UPDATE_TABLE,
                table,
                place -> visible(place)
                        .map(all -> all.stream()
                                .filter(one -> one.id() == id)
                                .findFirst()
                                .orElseThrow(() -> ErrorCode.ERROR_CONSTRAINT_DOES_NOT_EXIST.because(
                                        "This table has no constraint " + id + ".")))
                        .call(() -> StoredConstraint.delete("id", id))
                        .call(deleted -> rulesOf(place.scope(), deleted).chain(rules::drop))
                        .chain(deleted ->
                                announce(caller, Change.Type.CONSTRAINT_DELETED, place.scope(), deleted, action)));
    }

    private Uni<Void> add(Caller caller, Catalog.Place place, UniqueTogether constraint, @Nullable Action action) {
        Scope scope = place.scope();
        List<Long> fieldIds = constraint.fieldIds().stream().map(FieldId::value).toList();
        return StoredField.withIds(fieldIds)
                .map(found -> constraint.fieldIds().stream()
                        .map(id -> member(place, id, found.get(id.value())))
                        .toList())
                .chain(members -> loader.load(members, scope))
                .invoke(members -> members.forEach(Constraints::checkCanInclude))
                .chain(() -> StoredConstraint.of(scope.table()))
                .invoke(others -> checkNew(constraint.fieldIds(), others))
                .chain(() -> database.execute(Sql.of(
                        "insert into catalog.table_constraint (id, table_id, field_ids) overriding system value values (?, ?, ?)",
                        constraint.id(),
                        scope.tableId(),
                        Sql.ids(fieldIds))))
                .chain(() -> rulesOf(scope, constraint))
                .chain(rules::enforce)
                .chain(() -> announce(caller, Change.Type.CONSTRAINT_CREATED, scope, constraint, action));
    }

    private Uni<List<Rule>> rulesOf(Scope scope, UniqueTogether constraint) {
        return loader.liveIn(scope).map(fields -> Rules.together(scope.table(), fields, List.of(constraint)));
    }

    private static Uni<List<UniqueTogether>> visible(Catalog.Place place) {
        return StoredConstraint.of(place.scope().table())
                .map(all -> all.stream()
                        .filter(constraint -> constraint.fieldIds().stream().allMatch(place::sees))
                        .toList());
    }

    private static StoredField member(Catalog.Place place, FieldId id, @Nullable StoredField found) {
        if (found == null || found.state == TrashState.PURGING || !place.sees(id)) {
            throw id.notInTable();
        }
        return found;
    }

    private static void checkLive(List<FieldId> ids, List<StoredField> live) {
        for (FieldId id : ids) {
            if (live.stream().noneMatch(field -> field.fieldId().equals(id))) {
                throw id.notInTable();
            }
        }
        if (Set.copyOf(ids).size() < ids.size()) {
            throw Problems.at("field_ids", new InvalidValueException("This names a field twice."));
        }
    }

    private static void checkNew(List<FieldId> members, List<UniqueTogether> others) {
        if (others.stream().anyMatch(other -> Set.copyOf(other.fieldIds()).equals(Set.copyOf(members)))) {
            throw ErrorCode.ERROR_INVALID_FIELD_CONSTRAINT.because("These fields are unique together already.");
        }
        Limits.check(
                ErrorCode.ERROR_INVALID_FIELD_CONSTRAINT,
                others.size() + 1L,
                Limits.CONSTRAINTS_PER_TABLE,
                "A table",
                "constraints");
    }

    private static void checkCanInclude(Field field) {
        if (!UniqueTogether.canInclude(field)) {
            throw ErrorCode.ERROR_INVALID_FIELD_CONSTRAINT.because("\"" + field.name() + "\" is a "
                    + field.type().name() + " field, which cannot be part of a constraint.");
        }
    }

    private Uni<Void> announce(
            Caller caller, Change.Type type, Scope scope, UniqueTogether constraint, @Nullable Action action) {
        return events.append(
                caller,
                Event.of(type, scope.workspaceId(), new Change(scope.table(), constraint))
                        .in(scope)
                        .as(action));
    }
}
