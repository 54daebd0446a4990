package dev.rowhouse.model.field.link;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Where a link field leads. In its SQL the linked row has the alias {@link #ROW}.
 *
 * @param single whether a cell takes one row at most
 * @param targetIsSingle whether a cell of the related field does
 */
public record Link(JoinTable joinTable, TableId target, Field targetPrimary, boolean single, boolean targetIsSingle) {
    public static final String ROW = "linked";
    public static final Sql IN_ORDER = Sql.of("order by linked.\"order\", linked.id");

    /** The {@code from} and {@code where} for the live rows that a row links to. */
    public Sql rowsOf(String row) {
        return rowsAmong(Sql.of(
                "array(select ? from ? where ? = ?.id)",
                joinTable.far(),
                joinTable.name(),
                joinTable.near(),
                Sql.of(row)));
    }

    public Sql rowsAmong(Sql ids) {
        return Sql.of("from ? linked where linked.id = any(?) and not linked.trashed", target.table(), ids);
    }

    /** SQL for whether a row links to a live row that meets the condition. It never multiplies the row. */
    public Sql anyOf(String row, Sql condition) {
        return Sql.of("exists (? and pair.? = ?.id)", rowsLinkingTo(condition), joinTable.near(), Sql.of(row));
    }

    /** A query for the ids of the rows that link to a live row that meets the condition. An id may come twice. */
    public Sql rowsLinkingTo(Sql condition) {
        return Sql.of(
                "select pair.? from ? pair join ? linked on linked.id = pair.? where not linked.trashed and ?",
                joinTable.near(),
                joinTable.name(),
                target.table(),
                joinTable.far(),
                condition);
    }

    /** What a link shows of the linked row. */
    public Sql name() {
        return Sql.of("coalesce(?, '')", targetPrimary.displayText(ROW));
    }

    /** A query for (name, id): the first live row that goes by each name, as displayed or as plainly written. */
    public Sql rowsByName(UnaryOperator<Sql> condition) {
        Sql plain = targetPrimary.common(targetPrimary.cell(ROW)).text();
        Sql names = Sql.list(
                Stream.of(targetPrimary.displayText(ROW), plain).distinct().map(name -> Sql.of("(?)", name)));
        return Sql.of("""
                select distinct on (known.name) known.name, linked.id from ? linked, lateral (values ?) known(name)
                where not linked.trashed and ? order by known.name, linked."order", linked.id""", target.table(), names, condition.apply(Sql.of("known.name")));
    }
}
