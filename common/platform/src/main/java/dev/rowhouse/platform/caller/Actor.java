package dev.rowhouse.platform.caller;

import org.jspecify.annotations.Nullable;

/**
 * Who acts: a user, through one of their sign-ins, or nobody in particular.
 *
 * @param visit set if they came by a shared view's link
 */
public record Actor(long userId, long signInId, @Nullable Visit visit) {
    /** No account has this id. */
    public static final long NOBODY = 0;

    public Actor(long userId, long signInId) {
        this(userId, signInId, null);
    }

    public static Actor anonymous(Visit visit) {
        return new Actor(NOBODY, NOBODY, visit);
    }

    public boolean anonymous() {
        return userId == NOBODY;
    }
}
