package dev.rowhouse.model.storage;

import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.conversion.ReverseConversion;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.sql.Sql;

/**
 * The two statements that carry out a conversion which changes cells: {@link #setAside}, then {@link #apply}.
 *
 * @param patch whether some new cells do not follow from the old ones, and so are taken from those set aside
 */
public record CellRewrite(Conversion conversion, Sql outcome, boolean patch) {
    public static CellRewrite of(Conversion conversion) {
        return new CellRewrite(conversion, conversion.outcome(), !conversion.isCellByCell());
    }

    public static CellRewrite of(ReverseConversion reverse) {
        Conversion conversion = reverse.conversion();
        return new CellRewrite(conversion, reverse.outcome(), reverse.kept().isPresent() || !conversion.isCellByCell());
    }

    /** Makes a table of this name, with the cells that converting back would need. */
    public Sql setAside(Sql cells) {
        return Sql.of("create table ? as ?", cells, conversion.worthKeeping(outcome));
    }

    /** @param cells the table that {@link #setAside} made */
    public Sql apply(Sql cells) {
        return Sql.script(makeRoom(cells), finishColumn(cells), dropFormerStorage());
    }

    public boolean addsColumn() {
        return conversion.after().hasColumn() && !conversion.before().hasColumn();
    }

    private Sql makeRoom(Sql cells) {
        Field after = conversion.after();
        if (after.link().isPresent()) {
            return ColumnDdl.addLinks(after, Sql.of("select row_id, unnest(after::bigint[]) from ?", cells));
        }
        if (!after.hasColumn() || !conversion.changesCells()) {
            return Sql.EMPTY;
        }
        return Sql.script(
                TableDdl.dropAutomaticIndexes(conversion.table()),
                addsColumn() ? ColumnDdl.addEmpty(conversion.table(), after) : alterColumn());
    }

    /** In place, which spends none of the table's column slots. */
    private Sql alterColumn() {
        Sql column = conversion.after().column();
        return Sql.script(
                Sql.of(
                        "alter table ? alter column ? drop default, alter column ? type ? using ?",
                        conversion.table().table(),
                        column,
                        column,
                        conversion.after().columnType(),
                        conversion.newCell(column)),
                conversion.before().type() instanceof ReadOnlyType filled
                        ? filled.stopFilling(conversion.before())
                        : Sql.EMPTY);
    }

    private Sql finishColumn(Sql cells) {
        Field after = conversion.after();
        if (!after.hasColumn()) {
            return Sql.EMPTY;
        }
        Sql takeCells = Sql.of(
                "update ? t set ? = ? from ? side where side.row_id = t.id and ?::text is distinct from side.after",
                conversion.table().table(),
                after.column(),
                after.fromStoredForm(Sql.of("side.after")),
                cells,
                after.column("t"));
        return Sql.script(patch ? takeCells : Sql.EMPTY, ColumnDdl.fillNewRows(conversion.table(), after));
    }

    private Sql dropFormerStorage() {
        Field before = conversion.before();
        if (before.link().isPresent()) {
            return Sql.of("drop table ?", before.link().get().joinTable().name());
        }
        return before.hasColumn() && !conversion.after().hasColumn()
                ? Sql.of("alter table ? drop column ?", conversion.table().table(), before.column())
                : Sql.EMPTY;
    }
}
