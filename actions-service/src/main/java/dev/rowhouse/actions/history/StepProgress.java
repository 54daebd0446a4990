package dev.rowhouse.actions.history;

import dev.rowhouse.platform.action.Step;
import dev.rowhouse.platform.caller.Actor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step that is under way. A step with one owner is one transaction, and this is never stored. With several it is
 * stored by each transaction but the last, so that whoever comes next can carry the step on or take it back.
 *
 * @param actor for whom it is taken
 * @param actionIds all that it passes, in order
 * @param planned those of them that it has to undo or redo
 * @param retreating whether the finished part is being taken back
 * @param obstacle why the step is to be skipped. A retreat without one leaves the step to be tried again.
 */
record StepProgress(
        Actor actor,
        Step.Direction direction,
        List<Long> actionIds,
        List<Long> planned,
        boolean retreating,
        @Nullable String obstacle) {

    static StepProgress atStart(Actor actor, Step.Direction direction, List<LoggedAction> actions) {
        List<LoggedAction> planned =
                actions.stream().filter(action -> action.awaits(direction)).toList();
        StepProgress start = new StepProgress(actor, direction, idsOf(actions), idsOf(planned), false, null);
        if (planned.isEmpty()) {
            return start.stoppedBy(
                    direction == Step.Direction.REDO
                            ? "Undoing this was skipped, so there is nothing to redo."
                            : "Redoing this was skipped, so there is nothing to undo.");
        }
        return planned.stream().anyMatch(action -> action.forgotten)
                ? start.stoppedBy("What this changed has been deleted for good.")
                : start;
    }

    static List<Long> idsOf(List<LoggedAction> actions) {
        return actions.stream().map(action -> action.id).toList();
    }

    StepProgress stoppedBy(@Nullable String reason) {
        return new StepProgress(actor, direction, actionIds, planned, true, reason);
    }
}
