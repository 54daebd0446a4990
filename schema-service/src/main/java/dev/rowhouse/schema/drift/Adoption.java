package dev.rowhouse.schema.drift;

import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_CREATED;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.field.FieldPlanner;
import dev.rowhouse.schema.field.FieldWriter;
import dev.rowhouse.schema.rule.RuleEnforcer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns columns that someone added into fields. Runs under the table's lock. */
@Singleton
record Adoption(
        Database database,
        FieldTypes types,
        DriftFinder drift,
        FieldPlanner planner,
        FieldLoader loader,
        FieldWriter writer,
        RuleEnforcer rules) {
    /** A column that stays as it is, and why. */
    public record Skipped(String column, String reason) {}

    record Outcome(List<StoredField> fields, List<Skipped> skipped) {}

    /** @param names the columns, all of which must be adoptable; or empty for every one that is */
    Uni<Outcome> adopt(Caller caller, Scope scope, Optional<List<String>> names) {
        List<Skipped> skipped = new ArrayList<>();
        return drift.unknown(scope.table())
                .map(unknown -> names.map(wanted -> among(unknown, wanted)).orElse(unknown))
                .chain(columns -> Async.mapEach(columns, column -> fit(scope.table(), column, skipped)))
                .invoke(() -> refuseIf(names.isPresent(), skipped))
                .map(found -> found.stream().flatMap(Optional::stream).toList())
                .chain(fits -> define(caller, scope, fits)
                        .chain(fields -> writer.insert(scope.table(), fields))
                        .call(stored -> takeOver(
                                scope,
                                stored,
                                fits.stream().map(ColumnFit::column).toList())))
                .call(stored -> writer.announce(caller, FIELD_CREATED, stored, scope))
                .map(stored -> new Outcome(stored, skipped));
    }

    /**
     * Gives each column its field's own type, which is what Rowhouse's statements count on, and its rules. Postgres casts
     * what others write. Any cell can be emptied, so none may be {@code not null}.
     */
    private Uni<Void> takeOver(Scope scope, List<StoredField> stored, List<RealColumn> columns) {
        TableId table = scope.table();
        return loader.load(stored, scope).chain(fields -> {
            List<Sql> retyping = IntStream.range(0, fields.size())
                    .filter(i -> !columns.get(i).hasTypeOf(fields.get(i)))
                    .mapToObj(i -> Sql.of(
                            "alter column ? type ?",
                            fields.get(i).column(),
                            fields.get(i).columnType()))
                    .toList();
            Stream<Sql> freeing = fields.stream().map(field -> Sql.of("alter column ? drop not null", field.column()));
            Sql ddl = Sql.script(
                    retyping.isEmpty() ? Sql.EMPTY : TableDdl.dropAutomaticIndexes(table),
                    Sql.of("alter table ? ?", table.table(), Sql.list(Stream.concat(retyping.stream(), freeing))));
            return fields.isEmpty()
                    ? Async.done()
                    : database.executeOnce(ddl).chain(() -> rules.enforce(Rules.of(table, fields, List.of())));
        });
    }

    private Uni<Optional<ColumnFit>> fit(TableId table, RealColumn column, List<Skipped> skipped) {
        return Uni.createFrom()
                .item(() -> ColumnFit.of(column, types))
                .call(fit -> rules.rowsOf(Sql.of("select id from ? where ?", table.table(), fit.misfit()))
                        .invoke(rows -> refuseMisfits(fit, rows)))
                .map(Optional::of)
                .onFailure(InvalidValueException.class)
                .recoverWithItem(problem -> {
                    skipped.add(new Skipped(column.name(), problem.sentence()));
                    return Optional.empty();
                });
    }

    private Uni<List<StoredField>> define(Caller caller, Scope scope, List<ColumnFit> fits) {
        return StoredField.liveIn(scope.table())
                .invoke(live -> FieldNames.checkCount(live.size() + fits.size()))
                .map(ArrayList::new)
                .chain(others -> Async.mapEach(
                        fits, fit -> define(caller, scope, fit, others).invoke(field -> others.add(field))));
    }

    private Uni<StoredField> define(Caller caller, Scope scope, ColumnFit fit, List<StoredField> others) {
        String column = fit.column().name();
        String name = FieldNames.free(column.isBlank() ? "Column" : column.strip(), " (Adopted)", others);
        StoredField blank = StoredField.blank(scope.table());
        // A default that the field would refuse stays the column's alone.
        return Async.done()
                .chain(() -> planner.plan(caller, scope, blank, Optional.empty(), fit.requestWithDefault(name)))
                .onFailure(RowhouseException.class)
                .recoverWithUni(() -> planner.plan(caller, scope, blank, Optional.empty(), fit.request(name)))
                .map(plan -> StoredField.planned(scope.table(), plan))
                .invoke(field -> field.columnName = column);
    }

    private static List<RealColumn> among(List<RealColumn> unknown, List<String> names) {
        Map<String, RealColumn> byName = unknown.stream().collect(toMap(RealColumn::name, column -> column));
        return names.stream()
                .distinct()
                .map(name -> Optional.ofNullable(byName.get(name))
                        .orElseThrow(() -> notAdoptable(
                                new Skipped(name, "The table has no such column, or it is a field already."))))
                .toList();
    }

    private static void refuseMisfits(ColumnFit fit, List<Long> rows) {
        if (!rows.isEmpty()) {
            throw new InvalidValueException("A " + fit.type() + " field could not hold its values in these rows: "
                    + RuleEnforcer.named(rows) + ".");
        }
    }

    private static void refuseIf(boolean named, List<Skipped> skipped) {
        if (named && !skipped.isEmpty()) {
            throw notAdoptable(skipped.get(0));
        }
    }

    private static RowhouseException notAdoptable(Skipped skipped) {
        return ErrorCode.ERROR_COLUMN_NOT_ADOPTABLE.because("The column "
                + JsonValues.quote(TextNode.valueOf(skipped.column())) + " cannot be adopted. " + skipped.reason());
    }
}
