package dev.rowhouse.platform.action;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.platform.event.EventType;
import java.util.List;

/** Tells actions-service that a {@link Step} was taken. */
public record StepEvent(@JsonProperty("turns") List<Step.ActionVersion> versions, JsonNode entry) {
    public enum Type implements EventType<StepEvent> {
        STEP_TAKEN
    }
}
