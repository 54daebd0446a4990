package dev.rowhouse.platform.event;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.platform.caller.Actor;
import java.util.List;

/** The messages for some readers who all see the same. A socket gets them as they are, and a webhook their content. */
public record Rendering(List<Actor> readers, List<ObjectNode> messages) {
    /** The start of a message. */
    public static ObjectNode message(String type) {
        return Json.object().put("type", type);
    }

    /** The start of a message that is named like its event. */
    public static ObjectNode message(EventType<?> type) {
        return message(type.key());
    }
}
