package dev.rowhouse.schema.rule;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldEdit;
import dev.rowhouse.schema.catalog.FieldListener;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredConstraint;
import dev.rowhouse.schema.catalog.StoredField;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts rules on a table and takes them off, under its lock. */
@Singleton
@Priority(FieldListener.RULES)
public record RuleEnforcer(Database database, FieldLoader loader) implements FieldListener {
    private static final int ROWS_NAMED = 20;

    @Override
    public Uni<?> created(FieldChange change, List<Field> fields) {
        return enforce(Rules.of(change.scope().table(), fields, List.of()));
    }

    @Override
    public Uni<?> editing(FieldChange change, FieldEdit edit) {
        return affected(
                        change.scope(),
                        edit,
                        edit.conversion().before(),
                        edit.conversion().after())
                .chain(this::drop);
    }

    @Override
    public Uni<?> edited(FieldChange change, FieldEdit edit) {
        return affected(
                        change.scope(),
                        edit,
                        edit.conversion().after(),
                        edit.conversion().before())
                .chain(this::enforce);
    }

    @Override
    public Uni<?> trashing(FieldChange change) {
        return columnRules(change).chain(this::drop);
    }

    @Override
    public Uni<?> restored(FieldChange change) {
        return Async.forEach(change.fields(), field -> relaxIfUnfilled(change.scope(), field))
                .chain(() -> columnRules(change))
                .chain(this::enforce);
    }

    /** The fields' own rules, and those that they share with other live fields. None names such another field, which may be hidden. */
    public Uni<List<Rule>> involving(Scope scope, List<Field> subjects) {
        Map<FieldId, Field> byId = subjects.stream().collect(toMap(Field::id, field -> field));
        return StoredConstraint.of(scope.table())
                .map(all -> all.stream()
                        .filter(constraint -> constraint.fieldIds().stream().anyMatch(byId::containsKey))
                        .toList())
                .chain(shared -> shared.isEmpty() ? Async.item(List.<Rule>of()) : together(scope, byId, shared))
                .map(shared -> Stream.concat(Rules.of(scope.table(), subjects, List.of()).stream(), shared.stream())
                        .toList());
    }

    /** Fails, naming the rows, at the first rule that existing rows break. */
    public Uni<Void> enforce(List<Rule> rules) {
        return Async.forEach(
                rules,
                rule -> rowsOf(rule.violatingRows())
                        .chain(ids -> ids.isEmpty()
                                ? database.executeOnce(rule.enforce())
                                : Async.failure(broken(rule, ids))));
    }

    public Uni<Void> drop(List<Rule> rules) {
        return Async.forEach(rules, rule -> database.executeOnce(rule.drop()));
    }

    /** The first few ids that a query gives, for {@link #named}. */
    public Uni<List<Long>> rowsOf(Sql query) {
        return database.list(
                Sql.of("select id from (?) breaker order by id limit ?", query, Sql.literal(ROWS_NAMED + 1)),
                row -> row.getLong(0));
    }

    public static String named(List<Long> rows) {
        return rows.stream().limit(ROWS_NAMED).map(String::valueOf).collect(joining(", "))
                + (rows.size() > ROWS_NAMED ? " and more" : "");
    }

    /** All of one side's rules while cells change. Otherwise those that the other side has too stay untouched. */
    private Uni<List<Rule>> affected(Scope scope, FieldEdit edit, Field side, Field otherSide) {
        return involving(scope, List.of(side))
                .chain(rules -> involving(scope, List.of(otherSide))
                        .map(others -> edit.changesCells() ? rules : Rules.without(rules, others)));
    }

    /** Nothing can write a trashed link, so only rules on columns have to come off. */
    private Uni<List<Rule>> columnRules(FieldChange change) {
        List<StoredField> columns = change.fields().stream()
                .filter(field -> field.joinTableId == null)
                .toList();
        return loader.load(columns, change.scope()).chain(loaded -> involving(change.scope(), loaded));
    }

    /** Rows added meanwhile have nothing in this field. That must not keep its other cells in the trash. */
    private Uni<List<Long>> relaxIfUnfilled(Scope scope, StoredField stored) {
        return loader.load(stored, scope)
                .chain(field -> field.required()
                        ? rowsOf(Rules.required(scope.table(), field).violatingRows())
                        : Async.item(List.<Long>of()))
                .invoke(unfilled -> {
                    if (!unfilled.isEmpty()) {
                        stored.set(Field.REQUIRED, false);
                    }
                });
    }

    private Uni<List<Rule>> together(Scope scope, Map<FieldId, Field> subjects, List<UniqueTogether> shared) {
        return loader.liveIn(scope)
                .map(live -> live.stream()
                        .map(field -> subjects.getOrDefault(field.id(), field))
                        .toList())
                .map(fields -> shared.stream()
                        .flatMap(constraint ->
                                Rules.seenFrom(subjectOf(constraint, subjects), scope.table(), fields, constraint)
                                        .stream())
                        .toList());
    }

    private static Field subjectOf(UniqueTogether constraint, Map<FieldId, Field> subjects) {
        Field field = constraint.fieldIds().stream()
                .filter(subjects::containsKey)
                .map(subjects::get)
                .findFirst()
                .orElseThrow();
        if (!UniqueTogether.canInclude(field)) {
            throw ErrorCode.ERROR_INVALID_FIELD_CONSTRAINT.because("Constraint " + constraint.id()
                    + " makes this field unique together with others, which a "
                    + field.type().name()
                    + " field cannot be. Delete the constraint first.");
        }
        return field;
    }

    private static RowhouseException broken(Rule rule, List<Long> ids) {
        return ErrorCode.ERROR_FIELD_CONSTRAINT.because(
                rule.demand() + ", but these rows would break that: " + named(ids) + ". Nothing was changed.");
    }
}
