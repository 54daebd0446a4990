package dev.rowhouse.platform.caller;

/** Who acts: a user, through one of their sign-ins. */
public record Actor(long userId, long signInId) {}
