package dev.rowhouse.rows.table;

import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;

/**
 * A row's {@code ETag}: a digest of all that the caller sees of it. A counter or a time stamp would miss a link that was
 * made from its other end, a conversion, and plain SQL. Computed cells are left out: they change without the row.
 */
final class RowVersion {
    private RowVersion() {}

    /** For the row that has the alias {@link RowShape#ALIAS}. */
    static Sql sql(TableModel model) {
        if (!model.restriction().hidden().isEmpty()) {
            // Not the stamp, which would tell when a hidden cell changes.
            return Sql.of(
                    "md5(row(r.id, r.\"order\"?)::text)",
                    Sql.each(
                            model.fields(),
                            field -> field.is(Trait.COMPUTED) ? Sql.EMPTY : Sql.of(", ?", field.cell(RowShape.ALIAS))));
        }
        Sql cells = Sql.each(
                model.fields(),
                field -> field.hasColumn() || field.link().isPresent()
                        ? Sql.of(", ?", field.cell(RowShape.ALIAS))
                        : Sql.EMPTY);
        return Sql.of("md5(row(r.id, r.\"order\", r.updated_on?)::text)", cells);
    }
}
