package dev.rowhouse.platform.action;

import io.smallrye.mutiny.Uni;

/** An action type that keeps something outside its params, such as a side table, for as long as it can be undone. */
public interface HoldingActionType<P> extends ActionType<P> {

    /**
     * Frees what the action holds, once nobody can undo or redo it any more. Runs in a transaction, on nobody's behalf.
     * It may run twice, and after the table or field has been purged.
     */
    Uni<?> release(P params);
}
