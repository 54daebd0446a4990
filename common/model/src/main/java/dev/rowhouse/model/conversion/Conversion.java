package dev.rowhouse.model.conversion;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a change to a field does to its cells, as SQL. Trashed rows are converted too, so that they can come back.
 *
 * @param request the request's body, which may ask the new type to adjust the cells
 */
public record Conversion(TableId table, Field before, Field after, JsonNode request) {
    public static final String ROW = "r";

    public boolean changesCells() {
        Sql cell = before.cell(ROW);
        return !newCell(cell).equals(cell);
    }

    /** Whether each new cell follows from the old one alone, and so has a way back. */
    public boolean isCellByCell() {
        return Stream.of(before, after).allMatch(field -> field.hasColumn() && !field.is(Trait.READ_ONLY));
    }

    /** Whether it is a link before and after, with the same links. */
    public boolean keepsLinks() {
        return before.link().isPresent() && !changesCells();
    }

    /** False between two types that only show the row's own stamps. */
    public boolean isStored() {
        return Stream.of(before, after)
                .anyMatch(field -> field.hasColumn() || field.link().isPresent());
    }

    public Sql newCell(Sql cell) {
        return after.type().adjust(convert(cell, before, after), request, after);
    }

    /** SQL for the new cell of the row {@link #ROW}, in a query over the whole table. */
    private Sql newValue() {
        return after.type() instanceof ReadOnlyType filled
                ? filled.initialValue(ROW, after)
                : newCell(before.cell(ROW));
    }

    /**
     * A query for (id, trashed, old, stored, restored, new) over all rows. {@code stored} is the old cell's stored form,
     * with its links to trashed rows; {@code restored} is for a {@link ReverseConversion} to set.
     */
    public Sql outcome() {
        Optional<Link> matching = after.link().filter(link -> before.link().isEmpty());
        // The offset keeps Postgres from inlining the expression, and so from evaluating it once for each use.
        return Sql.of(
                "select r.id, r.trashed, ? as old, ?::text as stored, false as restored, ? as new from ? r ? offset 0",
                before.cell(ROW),
                before.link().map(Conversion::allLinks).orElseGet(() -> before.cell(ROW)),
                matching.isPresent() ? Sql.of("matched.ids") : newValue(),
                table.table(),
                matching.map(link -> Sql.of("left join (?) matched on matched.id = r.id", matchedLinks(link)))
                        .orElse(Sql.EMPTY));
    }

    /**
     * A query for (row_id, before, after) in stored forms: the cells of an outcome that converting back might not restore.
     * Where the way back leads through names, of people or of rows, that is all of them, since names change.
     */
    public Sql worthKeeping(Sql outcome) {
        boolean predictable = isCellByCell() && !before.is(ValueKind.PEOPLE) && !after.is(ValueKind.PEOPLE);
        return Sql.of(
                "select id as row_id, stored as before, new::text as after from (?) outcome where ?",
                outcome,
                predictable ? Sql.of("restored or ?", doesNotSurvive()) : Sql.TRUE);
    }

    /** A query for (id, emptied, before, after) in displayed text: the live cells that the user would see lose something. */
    public Sql losses() {
        Sql old = Sql.of("old");
        Sql next = Sql.of("new");
        Sql lossy = isCellByCell()
                ? doesNotSurvive()
                : Sql.of(
                        "? is distinct from ?",
                        before.common(old).text(),
                        after.common(next).text());
        return Sql.of(
                """
                select id, ? is null as emptied, ? as before, ? as after
                from (?) outcome where not trashed and ? is not null and (? or ? is null and ? is null)""",
                after.unlessEmpty(next),
                before.type().displayText(old, before),
                after.type().displayText(next, after),
                outcome(),
                before.unlessEmpty(old),
                lossy,
                before.common(old).text(),
                next);
    }

    /** A condition on a row of an outcome. */
    Sql doesNotSurvive() {
        return Sql.of("? is distinct from old", convert(Sql.of("new"), after, before));
    }

    private static Sql allLinks(Link link) {
        JoinTable pairs = link.joinTable();
        return Sql.of(
                "(select array_agg(pair.? order by pair.?) from ? pair where pair.? = r.id)",
                pairs.far(),
                pairs.far(),
                pairs.name(),
                pairs.near());
    }

    private static Sql convert(Sql cell, Field from, Field to) {
        return from.type().equals(to.type()) && to.type().keepsCells(from, to) ? cell : through(cell, from, to);
    }

    private static Sql through(Sql cell, Field from, Field to) {
        return Sql.of("(?)::?", to.type().fromCommon(from.common(cell), to), to.columnType());
    }

    /** A query for (id, ids). A text names one row if it can, and otherwise is read as a list of names. */
    private Sql matchedLinks(Link link) {
        CommonValue value = before.common(before.cell(ROW));
        return Sql.of(
                """
                with named as materialized (?)
                select id, array(select unnest(found) order by 1) as ids from (
                    select id, (array_agg(target order by place))[1:?] as found from (
                    select r.id, named.id as target, min(item.place) as place
                    from ? r left join named whole on whole.name = ?
                    cross join unnest(case when whole.id is null then ? else array[whole.name] end) with ordinality as item(name, place)
                    join named on named.name = item.name group by 1, 2) pair
                group by id) cell""",
                link.rowsByName(name -> Sql.of("? <> ''", name)),
                link.single() ? Sql.literal(1) : Sql.EMPTY,
                table.table(),
                value.trimmedText(),
                value.asList());
    }
}
