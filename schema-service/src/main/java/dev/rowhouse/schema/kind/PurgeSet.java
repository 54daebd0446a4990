package dev.rowhouse.schema.kind;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;

/**
 * What one transaction destroys.
 *
 * @param databases whose tables are gone already
 * @param fields of tables that stay
 */
public record PurgeSet(List<Long> databases, List<Long> tables, List<Scope> fields) {
    public Sql tableIds() {
        return Sql.ids(tables);
    }

    public Sql fieldIds() {
        return Sql.ids(fields.stream().map(Scope::fieldId).toList());
    }

    public Sql tablesOfFields() {
        return Sql.ids(fields.stream().map(Scope::tableId).toList());
    }
}
