package dev.rowhouse.rows.table;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;

/**
 * A table as one caller may see it, and the access epoch at which that was decided.
 *
 * @param unrestricted whether nothing in the whole workspace is kept from the caller
 * @param readable false for an API token that may write the table's rows and not read them
 */
record Access(PreparedTable table, long epoch, boolean unrestricted, boolean readable) {
    Access asRecorded() {
        return new Access(table.asRecorded(), epoch, unrestricted, readable);
    }

    /** The version is in the text, so a statement that was prepared for another version is never reused. */
    Sql guard() {
        TableModel model = table.model();
        return Sql.of("""
                (select version from catalog.table_versions where id = ?) = ?
                and (select epoch from permissions.access_epochs where workspace_id = ?) = ?""", model.id().literal(), Sql.literal(model.version()), Sql.literal(model.workspaceId()), epoch);
    }
}
