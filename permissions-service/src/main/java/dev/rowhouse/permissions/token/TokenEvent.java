package dev.rowhouse.permissions.token;

import dev.rowhouse.platform.event.EventType;

/** An API token was made, changed or deleted. */
public record TokenEvent(long tokenId, String name) {
    public enum Type implements EventType<TokenEvent> {
        TOKEN_CREATED,
        TOKEN_UPDATED,
        TOKEN_DELETED
    }
}
