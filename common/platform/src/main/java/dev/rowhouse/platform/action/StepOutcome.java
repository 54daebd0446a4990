package dev.rowhouse.platform.action;

import org.jspecify.annotations.Nullable;

/**
 * What came of a step.
 *
 * @param taken false if another request took this step first, and nothing happened
 * @param error why the step was skipped
 */
public record StepOutcome(boolean taken, @Nullable String error) {}
