package dev.rowhouse.rows.action;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.write.RowMoves;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
public final class MoveActionType extends AbstractActionType<RowMoves.Move> {
    private final RowMoves moves;

    MoveActionType(RowMoves moves) {
        super("move_row", RowMoves.Move.class);
        this.moves = moves;
    }

    public Uni<FoundRows> perform(Caller caller, TableId table, long rowId, Optional<Long> before, FieldNaming naming) {
        return moves.move(caller, table, rowId, before, naming, Action.onTable(this, table));
    }

    @Override
    public Uni<FoundRows> undo(Caller caller, RowMoves.Move move) {
        return moves.replay(caller, move.reversed());
    }

    @Override
    public Uni<FoundRows> redo(Caller caller, RowMoves.Move move) {
        return moves.replay(caller, move);
    }
}
