package dev.rowhouse.platform.action;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * What actions-service asks of one owner: to undo or redo some actions, in one transaction.
 *
 * @param actionIds in the order in which to take them
 * @param versions the idempotency key. It covers the whole group, also where some of its actions have another owner.
 * @param entry the details of the event that tells actions-service, which alone reads them
 */
public record Step(
        Direction direction,
        List<Long> actionIds,
        @JsonProperty("turns") List<ActionVersion> versions,
        JsonNode entry) {

    public enum Direction {
        UNDO,
        REDO;

        public Direction opposite() {
            return this == UNDO ? REDO : UNDO;
        }
    }

    /** An action's version rises each time that a step claims it. It is stored under the name {@code turn}. */
    public record ActionVersion(long actionId, int number) {}
}
