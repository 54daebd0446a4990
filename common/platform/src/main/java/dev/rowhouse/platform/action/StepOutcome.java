package dev.rowhouse.platform.action;

import org.jspecify.annotations.Nullable;

/**
 * What came of asking for a {@link Step}. With neither value set, another request claimed the actions first.
 *
 * @param refusal why it cannot be taken; nothing was changed or recorded
 */
public record StepOutcome(boolean taken, @Nullable String refusal) {

    static final StepOutcome TAKEN = new StepOutcome(true, null);
    static final StepOutcome OVERTAKEN = new StepOutcome(false, null);
}
