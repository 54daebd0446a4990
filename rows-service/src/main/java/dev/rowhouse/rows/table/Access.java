package dev.rowhouse.rows.table;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.VersionedView;
import java.util.Optional;

/**
 * A table as one caller may see it, and the access epoch at which that was decided.
 *
 * @param unrestricted whether nothing in the whole workspace is kept from the caller
 * @param readable false for an API token that may write the table's rows and not read them
 * @param view the view that was asked for, if it is a live one of this table
 */
record Access(PreparedTable table, long epoch, boolean unrestricted, boolean readable, Optional<VersionedView> view) {
    Access(PreparedTable table, long epoch, boolean unrestricted, boolean readable) {
        this(table, epoch, unrestricted, readable, Optional.empty());
    }

    Access through(Optional<VersionedView> other) {
        return new Access(table, epoch, unrestricted, readable, other);
    }

    Access asRecorded() {
        return new Access(table.asRecorded(), epoch, unrestricted, readable, view);
    }

    /**
     * The table's version is in the text, so a statement that was prepared for another version is never reused. The
     * view's is a parameter, so that changing a view makes nobody prepare a statement again.
     */
    Sql guard() {
        TableModel model = table.model();
        return Sql.of(
                """
                (select version from catalog.table_versions where id = ?) = ?
                and (select epoch from permissions.access_epochs where workspace_id = ?) = ??""",
                model.id().literal(),
                Sql.literal(model.version()),
                Sql.literal(model.workspaceId()),
                epoch,
                view.map(Access::isCurrent).orElse(Sql.EMPTY));
    }

    private static Sql isCurrent(VersionedView view) {
        return Sql.of(
                " and (select version from catalog.view_tables where id = ?) = ?",
                view.definition().id(),
                view.version());
    }
}
