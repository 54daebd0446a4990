package dev.rowhouse.platform.action;

import dev.rowhouse.platform.event.EventType;

/** The params of this event replace those of the action. */
public record RevisionEvent(long actionId) {
    public enum Type implements EventType<RevisionEvent> {
        ACTION_REVISED
    }
}
