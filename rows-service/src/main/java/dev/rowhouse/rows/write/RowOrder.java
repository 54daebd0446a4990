package dev.rowhouse.rows.write;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.rows.table.OpenTable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** Finds values for the {@code order} column: whole numbers at the end of a table, fractions between its rows. */
@Singleton
record RowOrder(Database database) {
    private static final int SCALE = 20;
    /** Rows that have to make way are spread at least this far, so that it is long before they have to again. */
    private static final BigDecimal ROOMY_STEP = new BigDecimal("1e-6");

    /** Evenly spaced free values after {@code start}. */
    record Room(Sql start, Sql step) {
        Room(BigDecimal start, BigDecimal step) {
            this(number(start), number(step));
        }

        /** @param place counted from 1 */
        Sql orderOf(Sql place) {
            return Sql.of("? + ? * ?", start, step, place);
        }
    }

    /** Room for some rows before the one given, or else at the end. */
    Uni<Room> room(OpenTable table, Optional<Long> before, int count) {
        return before.map(next -> roomBefore(table, next, count)).orElseGet(() -> Async.item(atEnd(table.id())));
    }

    static Room atEnd(TableId table) {
        return new Room(
                Sql.of("(select coalesce(ceil(max(\"order\")), 0) from ? where not trashed)", table.table()),
                Sql.literal(1));
    }

    static Sql number(BigDecimal value) {
        return Sql.of("?::text::numeric", value.toPlainString());
    }

    /** Room for some rows just before this one. Needs a transaction, and keeps others out of the gap until it ends. */
    private Uni<Room> roomBefore(OpenTable table, long rowId, int count) {
        Sql neighbours = Sql.of("""
                select "order"::text, coalesce(
                    (select "order" from ? where not trashed and ("order", id) < (r."order", r.id)
                        order by "order" desc, id desc limit 1),
                    least(0, ceil("order") - 1))::text
                from ?""", table.name(), table.row(rowId));
        return database.lock("order of " + table.id())
                .chain(() -> database.find(
                        neighbours,
                        row -> new Gap(new BigDecimal(row.getString(1)), new BigDecimal(row.getString(0)), rowId)))
                .map(gap -> gap.orElseThrow(() -> table.missingRow(rowId)))
                .chain(gap -> {
                    BigDecimal step = step(gap.lower(), gap.upper(), count);
                    return step.signum() > 0 ? Async.item(new Room(gap.lower(), step)) : makeRoom(table, gap, count, 1);
                });
    }

    /** The gap is used up, so the fewest following rows that will do are moved along, keeping their order. */
    private Uni<Room> makeRoom(OpenTable table, Gap gap, int count, int moved) {
        Sql following = Sql.of(
                "from ? where not trashed and (\"order\", id) >= (?, ?) order by \"order\", id",
                table.name(),
                number(gap.upper()),
                gap.rowId());
        Sql firstThatStays = Sql.of("select \"order\"::text as text ? limit 1 offset ?", following, moved);
        return database.find(firstThatStays, row -> step(gap.lower(), new BigDecimal(row.getString(0)), count + moved))
                .map(step -> step.orElse(BigDecimal.ONE))
                .chain(step -> step.compareTo(ROOMY_STEP) < 0
                        ? makeRoom(table, gap, count, moved * 4)
                        : spread(table, Sql.of("? limit ?", following, moved), new Room(gap.lower(), step), count));
    }

    private Uni<Room> spread(OpenTable table, Sql rows, Room room, int kept) {
        return database.execute(Sql.of("""
                update ? t set "order" = ?
                from (select id, row_number() over (order by "order", id) as place ?) moved where t.id = moved.id""", table.name(), room.orderOf(Sql.of("(moved.place + ?)", kept)), rows))
                .replaceWith(room);
    }

    private static BigDecimal step(BigDecimal lower, BigDecimal upper, int count) {
        return upper.subtract(lower).divide(BigDecimal.valueOf(count + 1L), SCALE, RoundingMode.DOWN);
    }

    private record Gap(BigDecimal lower, BigDecimal upper, long rowId) {}
}
