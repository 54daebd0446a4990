package dev.rowhouse.platform.action;

import java.util.List;

/** One press of undo or redo: an action, or the actions of a group, in the order in which to take them. */
public record Step(Direction direction, List<Turn> turns) {
    public enum Direction {
        UNDO,
        REDO
    }

    /** An action's turns are numbered as it goes back and forth. The pair is the idempotency key. */
    public record Turn(long actionId, int number) {}
}
