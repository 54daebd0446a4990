package dev.rowhouse.permissions.chain;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.RowRule;
import dev.rowhouse.platform.permission.ScopeColumns;
import dev.rowhouse.platform.permission.Selection;
import dev.rowhouse.platform.permission.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Works out what exists for an actor, from what the chain would let them read. */
@Singleton
public record Visibilities(ManagerChain chain, Database database) {
    private static final List<Operation> ASKED = List.of(
            Operation.READ_DATABASE,
            Operation.READ_TABLE,
            Operation.READ_FIELD,
            Operation.WRITE_FIELD_VALUES,
            Operation.READ_ALL_ROWS);

    Uni<Visibility> of(Standing standing) {
        if (standing.actor().visit() != null && standing.role() == null) {
            return Async.item(Visibility.EVERYTHING); // The shared view is the limit.
        }
        return chain.narrow(standing.inPerson(), ASKED)
                .chain(allowed -> rowRules(standing, allowed.get(4).not())
                        .map(rules ->
                                new Visibility(allowed.get(0), allowed.get(1), allowed.get(2), allowed.get(3), rules)));
    }

    /** The rules of the selected tables, as they bind this user, by table id. */
    public Uni<Map<Long, RowRule>> rowRules(Standing standing, Selection tables) {
        if (tables.equals(Selection.none()) || standing.role() == null) {
            return Async.item(Map.of());
        }
        Sql rules = Sql.of(
                "select table_id, field_id, field_type from permissions.row_rule where workspace_id = ? and not dormant and ?",
                standing.workspaceId(),
                tables.condition(ScopeColumns.ofTables("database_id", "table_id")));
        return database.collect(
                rules,
                toMap(
                        row -> row.getLong(0),
                        row -> new RowRule(
                                row.getLong(1),
                                row.getString(2),
                                standing.actor().userId())));
    }
}
