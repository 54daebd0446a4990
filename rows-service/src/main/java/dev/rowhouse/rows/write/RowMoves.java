package dev.rowhouse.rows.write;

import static dev.rowhouse.platform.event.RowEvent.Type.ROW_MOVED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Singleton
public record RowMoves(TableAccess tables, RowOrder order, RowWriter writer) {
    /** A row's {@code order} before and after: the params of undoing a move. */
    public record Move(TableId tableId, long rowId, BigDecimal from, BigDecimal to) {
        public Move reversed() {
            return new Move(tableId, rowId, to, from);
        }
    }

    /** Puts the row before the one given, or else at the end. */
    public Uni<FoundRows> move(
            Caller caller, TableId id, long rowId, Optional<Long> before, FieldNaming naming, Action action) {
        return tables.inTransaction(
                caller,
                Operation.MOVE_ROW,
                id,
                table -> order.room(table, before, 1)
                        .chain(room -> write(
                                table,
                                rowId,
                                Sql.TRUE,
                                room.orderOf(Sql.literal(1)),
                                table.versioned(table.shape(naming)),
                                action))
                        .map(moved -> moved.orElseThrow(() -> table.missingRow(rowId)))
                        .map(moved -> table.isReadable() ? moved : WriteOnlyReplies.of(moved, Map.of(), naming)));
    }

    /** Makes a recorded move, unless the row has been moved or deleted since. */
    public Uni<FoundRows> replay(Caller caller, Move move) {
        Sql unmoved = Sql.of("\"order\" = ?", RowOrder.number(move.from()));
        return tables.inTransaction(
                        caller,
                        Operation.MOVE_ROW,
                        move.tableId(),
                        table -> write(
                                table, move.rowId(), unmoved, RowOrder.number(move.to()), RowShape.NO_FIELDS, null))
                .map(moved -> moved.orElseThrow(
                        () -> ErrorCode.ERROR_CHANGED_SINCE.because("The row has been moved or deleted since.")));
    }

    private Uni<FoundRows> write(
            OpenTable table, long rowId, Sql condition, Sql newOrder, RowShape shape, @Nullable Action action) {
        Sql steps = Sql.of("""
                old as (
                    select id, "order", updated_on, updated_by from ? and ? for no key update),
                written as (
                    update ? t set "order" = ?, updated_on = now() from old where t.id = old.id returning ?)""", table.row(rowId), condition, table.name(), newOrder, RowWriter.returning(table));
        Sql details = Sql.of("""
        'row_id', (select id from old), 'from', (select "order" from old), 'to', (select "order" from written)""");
        return writer.rewrite(
                table, steps, RowEvents.of(ROW_MOVED, table, details).as(action), shape);
    }
}
