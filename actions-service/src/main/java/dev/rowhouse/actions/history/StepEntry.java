package dev.rowhouse.actions.history;

import dev.rowhouse.platform.action.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one transaction of a step tells the history, by way of its event.
 *
 * @param flipped the actions that it undid or redid
 * @param ended whether the step is over, taken or skipped
 * @param error why it was skipped
 * @param progress null unless the step is still under way
 */
record StepEntry(
        Step.Direction direction,
        List<Long> flipped,
        boolean ended,
        @Nullable String error,
        @Nullable StepProgress progress) {}
