package dev.rowhouse.platform.event;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.rowhouse.model.Json;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.permission.Scope;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An event as it was read from the log, or from a copy of it such as a webhook's queue.
 *
 * @param rows for a {@link RowEvent}, the whole rows. Only rows-service reads them.
 */
public record LoggedEvent(long id, String type, Scope place, long userId, JsonNode details, JsonNode rows) {
    /** One that was never in the log, but is to be rendered as if it had been. */
    public static LoggedEvent madeUp(String type, Scope place, @Nullable Record details) {
        return new LoggedEvent(0, type, place, Actor.NOBODY, Json.tree(details), NullNode.instance);
    }

    /** For JSON that is only passed on, and so need not be parsed. */
    public static JsonNode unparsed(@Nullable String json) {
        return json == null ? NullNode.instance : JsonNodeFactory.instance.rawValueNode(new RawValue(json));
    }

    public boolean is(EventType<?> other) {
        return type.equals(other.key());
    }

    public <T extends Enum<T> & EventType<?>> Optional<T> typeAmong(Class<T> types) {
        return Stream.of(types.getEnumConstants()).filter(one -> is(one)).findFirst();
    }

    public <D extends Record> D detailsAs(Class<D> record) {
        return Json.MAPPER.convertValue(details, record);
    }
}
