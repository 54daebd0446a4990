package dev.rowhouse.permissions.role;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and writes a table's row rule. A writer holds the workspace's lock, and raises its access epoch. */
@Singleton
public final class RowRuleStore {
    private final Database database;

    RowRuleStore(Database database) {
        this.database = database;
    }

    Uni<Optional<RuleField>> find(Scope table) {
        return database.find(
                Sql.of("select field_id, field_type from permissions.row_rule where table_id = ?", table.tableId()),
                row -> new RuleField(row.getLong(0), row.getString(1)));
    }

    /** Sets or removes the rule, on the table and in its snapshots. One that lacks the field lets no row through. */
    Uni<Integer> put(Scope table, @Nullable RuleField field) {
        Sql tables = SnapshotAccess.withCounterparts(table);
        if (field == null) {
            return database.execute(Sql.of(
                    "delete from permissions.row_rule where table_id in (select table_id from (?) target)", tables));
        }
        return database.execute(Sql.of(
                """
                insert into permissions.row_rule (table_id, workspace_id, database_id, field_id, field_type, dormant)
                select table_id, t.workspace_id, t.database_id, coalesce(f.field_id, 0), ?::text, t.dormant
                from (?) t left join (?) f using (table_id)
                on conflict (table_id) do update set field_id = excluded.field_id, field_type = excluded.field_type""", field.type(), tables, SnapshotAccess.withCounterparts(table.ofField(new FieldId(field.id())))));
    }
}
