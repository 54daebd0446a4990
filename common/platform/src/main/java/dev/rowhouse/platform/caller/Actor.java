package dev.rowhouse.platform.caller;

import org.jspecify.annotations.Nullable;

/**
 * Who acts: a user, through one of their sign-ins or one of their API tokens, or nobody in particular. It says who they
 * claim to be and nothing about their rights, which permissions-service looks up each time it is asked.
 *
 * @param signInId {@link #NOBODY} for an API token
 * @param visit set if they came by a shared view's link
 * @param apiKey set if they came with an API token, whose owner is then the user
 */
public record Actor(
        long userId,
        long signInId,
        @Nullable Visit visit,
        @Nullable ApiKey apiKey) {
    /** No account has this id. */
    public static final long NOBODY = 0;

    /** In place of a sign-in's id. No JWT has it, so only a service can act this way. */
    public static final long UNATTENDED = -1;

    public Actor(long userId, long signInId) {
        this(userId, signInId, null);
    }

    public Actor(long userId, long signInId, @Nullable Visit visit) {
        this(userId, signInId, visit, null);
    }

    public static Actor anonymous(Visit visit) {
        return new Actor(NOBODY, NOBODY, visit);
    }

    /** For internal routes that act for no one. The permission managers allow it nothing. */
    public static Actor nobody() {
        return new Actor(NOBODY, NOBODY);
    }

    /** A user in whose name a service works while they are away, for as long as their account is active. */
    public static Actor unattended(long userId) {
        return new Actor(userId, UNATTENDED);
    }

    public static Actor withApiKey(long ownerId, ApiKey key) {
        return new Actor(ownerId, NOBODY, null, key);
    }

    public boolean anonymous() {
        return userId == NOBODY;
    }
}
