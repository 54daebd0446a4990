package dev.rowhouse.permissions.role;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.RowRule;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.ScopeColumns;
import dev.rowhouse.platform.permission.Selection;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and writes row rules. A writer holds the workspace's lock, and raises its access epoch. */
@Singleton
public final class RowRuleStore {
    private final Database database;

    RowRuleStore(Database database) {
        this.database = database;
    }

    /** The rules of the selected tables, as they bind this user, by table id. */
    public Uni<Map<Long, RowRule>> binding(Standing standing, Selection tables) {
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

    Uni<Optional<RuleField>> find(Scope table) {
        return database.find(
                Sql.of("select field_id, field_type from permissions.row_rule where table_id = ?", table.tableId()),
                row -> new RuleField(row.getLong(0), row.getString(1)));
    }

    /** Sets or removes the rule, on the table and in its snapshots. One that lacks the field lets no row through. */
    Uni<Integer> put(Scope table, @Nullable RuleField field) {
        Sql tables = Snapshots.withCounterparts(table);
        if (field == null) {
            return database.execute(Sql.of(
                    "delete from permissions.row_rule where table_id in (select table_id from (?) target)", tables));
        }
        return database.execute(
                Sql.of("""
                insert into permissions.row_rule (table_id, workspace_id, database_id, field_id, field_type, dormant)
                select table_id, t.workspace_id, t.database_id, coalesce(f.field_id, 0), ?::text, t.dormant
                from (?) t left join (?) f using (table_id)
                on conflict (table_id) do update set field_id = excluded.field_id, field_type = excluded.field_type""", field.type(), tables, Snapshots.withCounterparts(table.ofField(new FieldId(field.id())))));
    }
}
