package dev.rowhouse.schema.rule;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.field.FieldLoader;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Puts rules on a table and takes them off, under its lock. */
@Singleton
public final class RuleKeeper {
    private static final int ROWS_NAMED = 20;

    private final Database database;
    private final FieldLoader loader;

    RuleKeeper(Database database, FieldLoader loader) {
        this.database = database;
        this.loader = loader;
    }

    /** The field's own rules, and those that it shares with other live fields. */
    public Uni<List<Rule>> involving(Scope scope, Field field) {
        return StoredConstraint.of(scope.table())
                .map(all -> all.stream()
                        .filter(constraint -> constraint.fieldIds().contains(field.id()))
                        .toList())
                .chain(shared -> shared.isEmpty() ? Async.item(List.<Rule>of()) : together(scope, field, shared))
                .map(shared -> Stream.concat(Rules.of(scope.table(), field).stream(), shared.stream())
                        .toList());
    }

    /** Fails, naming the rows, at the first rule that existing rows break. */
    public Uni<Void> enforce(List<Rule> rules) {
        return Async.inTurn(
                rules,
                rule -> breakers(rule)
                        .chain(ids -> ids.isEmpty() ? run(rule.enforce()) : Async.failure(broken(rule, ids))));
    }

    public Uni<Void> lift(List<Rule> rules) {
        return Async.inTurn(rules, rule -> run(rule.lift()));
    }

    public Uni<List<Long>> breakers(Rule rule) {
        return database.list(
                Sql.of("select id from (?) breaker order by id limit ?", rule.breakers(), Sql.literal(ROWS_NAMED + 1)),
                row -> row.getLong(0));
    }

    private Uni<List<Rule>> together(Scope scope, Field field, List<UniqueTogether> shared) {
        if (!UniqueTogether.canInclude(field)) {
            throw ErrorCode.ERROR_INVALID_FIELD_CONSTRAINT.because(
                    "Constraint " + shared.get(0).id() + " makes this field unique together with others, which a "
                            + field.type().name() + " field cannot be. Delete the constraint first.");
        }
        return loader.liveIn(scope)
                .map(fields -> Stream.concat(
                                Stream.of(field),
                                fields.stream().filter(other -> !other.id().equals(field.id())))
                        .toList())
                .map(fields -> Rules.together(scope.table(), fields, shared));
    }

    private Uni<Void> run(Sql ddl) {
        return ddl.equals(Sql.EMPTY) ? Async.done() : database.executeOnce(ddl);
    }

    private static RowhouseException broken(Rule rule, List<Long> ids) {
        String rows = ids.stream().limit(ROWS_NAMED).map(String::valueOf).collect(joining(", "))
                + (ids.size() > ROWS_NAMED ? " and more" : "");
        return ErrorCode.ERROR_FIELD_CONSTRAINT.because(
                rule.demand() + ", but these rows would break that: " + rows + ". Nothing was changed.");
    }
}
