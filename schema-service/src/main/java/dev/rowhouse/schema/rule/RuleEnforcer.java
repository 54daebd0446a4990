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
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredConstraint;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts rules on a table and takes them off, under its lock. */
@Singleton
public final class RuleEnforcer {
    private static final int ROWS_NAMED = 20;

    private final Database database;
    private final FieldLoader loader;

    RuleEnforcer(Database database, FieldLoader loader) {
        this.database = database;
        this.loader = loader;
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
        return Async.inTurn(
                rules,
                rule -> rowsOf(rule.breakers())
                        .chain(ids -> ids.isEmpty() ? run(rule.enforce()) : Async.failure(broken(rule, ids))));
    }

    public Uni<Void> lift(List<Rule> rules) {
        return Async.inTurn(rules, rule -> run(rule.lift()));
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

    private Uni<Void> run(Sql ddl) {
        return ddl.equals(Sql.EMPTY) ? Async.done() : database.executeOnce(ddl);
    }

    private static RowhouseException broken(Rule rule, List<Long> ids) {
        return ErrorCode.ERROR_FIELD_CONSTRAINT.because(
                rule.demand() + ", but these rows would break that: " + named(ids) + ". Nothing was changed.");
    }
}
