package dev.rowhouse.permissions.chain;

import dev.rowhouse.platform.permission.Selection;

/**
 * A manager's answers to one operation, for a whole workspace at once.
 *
 * @param decided where it does not pass
 * @param allowed of those, where it allows
 */
public record Ruling(Selection decided, Selection allowed) {
    public static final Ruling PASS = new Ruling(Selection.none(), Selection.none());

    /** Allows what is selected, and passes on the rest. */
    public static Ruling allowing(Selection selection) {
        return new Ruling(selection, Selection.all());
    }

    /** Allows what is selected, and denies the rest. */
    public static Ruling allowingOnly(Selection selection) {
        return new Ruling(Selection.all(), selection);
    }

    public static Ruling everywhere(Decision decision) {
        return decision instanceof Decision.Pass
                ? PASS
                : allowingOnly(decision instanceof Decision.Allow ? Selection.all() : Selection.none());
    }
}
