package dev.rowhouse.platform.permission;

import dev.rowhouse.model.computed.Dependency;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import java.util.Map;
import java.util.Optional;

/**
 * What exists for an actor in one workspace. Whatever it leaves out must be hidden on every way to it. It holds for as
 * long as the {@link Grant} that it came with.
 *
 * <p>An API token sees what its owner sees; its scopes limit the operations. A visitor to a shared view is limited by
 * the view alone.
 *
 * @param writableFields those whose cells the actor may change, given an operation that writes rows
 * @param rowRules the rules that bind the actor, by table id
 */
public record Visibility(
        Selection databases,
        Selection tables,
        Selection fields,
        Selection writableFields,
        Map<Long, RowRule> rowRules) {
    public static final Visibility EVERYTHING =
            new Visibility(Selection.all(), Selection.all(), Selection.all(), Selection.all(), Map.of());

    /** True for most actors, and then there is nothing to apply. */
    public boolean unrestricted() {
        return equals(EVERYTHING);
    }

    /** Whether the scope's innermost part exists for the actor: its field, or else its table, or else its database. */
    public boolean sees(Scope scope) {
        return switch (scope.level()) {
            case FIELD -> fields.contains(scope);
            case TABLE -> tables.contains(scope);
            case APPLICATION -> databases.contains(scope);
            default -> true;
        };
    }

    /** {@link #sees(Scope)} as a condition, for a listing of databases, tables, fields or a mix of them. */
    public Sql sees(ScopeColumns columns) {
        return unrestricted()
                ? Sql.TRUE
                : Sql.of(
                        "(case when ? <> 0 then ? when ? <> 0 then ? when ? <> 0 then ? else true end)",
                        columns.at(ObjectScope.FIELD),
                        fields.condition(columns),
                        columns.at(ObjectScope.TABLE),
                        tables.condition(columns),
                        columns.at(ObjectScope.APPLICATION),
                        databases.condition(columns));
    }

    public boolean mayWrite(Scope field) {
        return fields.contains(field) && writableFields.contains(field);
    }

    public Optional<RowRule> rowRule(TableId table) {
        return Optional.ofNullable(rowRules.get(table.value()));
    }

    /** Holds for the rows of the table that exist for the actor. See {@link RowRule#condition}. */
    public Sql rowCondition(TableModel table, String row) {
        return sees(Scope.of(table))
                ? rowRule(table.id()).map(rule -> rule.condition(table, row)).orElse(Sql.TRUE)
                : Sql.FALSE;
    }

    /** Whether every field that a computed field, or the names in a link, are worked out from is visible. */
    public boolean seesSourcesOf(Scope scope, Field field) {
        return Dependency.behind(field)
                .allMatch(source -> sees(scope.ofTable(source.table()))
                        && sees(scope.ofTable(source.table()).ofField(source.field())));
    }

    /** The same, and every linked row that they could be read in too. */
    public boolean seesAllBehind(Scope scope, Field field) {
        return seesSourcesOf(scope, field)
                && Dependency.behind(field)
                        .filter(Dependency::linked)
                        .allMatch(source -> seesEveryRow(scope.ofTable(source.table())));
    }

    public boolean seesEveryRow(Scope table) {
        return tables.contains(table) && !rowRules.containsKey(table.tableId());
    }
}
