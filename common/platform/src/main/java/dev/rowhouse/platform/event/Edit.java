package dev.rowhouse.platform.event;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The properties of one thing that an action changed, before and after. Replaying it touches no other property, and
 * refuses if one of these has been changed again since.
 */
public record Edit(ObjectNode before, ObjectNode after) {

    /** Keeps the properties that differ. Both values are written as JSON objects. */
    public static Edit between(Object before, Object after) {
        ObjectNode from = normalised(before);
        ObjectNode to = normalised(after);
        List<String> same = to.propertyStream()
                .filter(property -> property.getValue().equals(from.get(property.getKey())))
                .map(Map.Entry::getKey)
                .toList();
        return new Edit(from.remove(same), to.remove(same));
    }

    public Edit reversed() {
        return new Edit(after, before);
    }

    public boolean touches(String key) {
        return before.has(key) || after.has(key);
    }

    /** Whether every edited property still is as this edit found it. */
    public boolean fits(Object present) {
        return changedSince(normalised(present)).isEmpty();
    }

    /**
     * Gives all the present properties, with this edit made.
     *
     * @param thing for the refusal, such as "the view"
     */
    public ObjectNode applyTo(Object present, String thing) {
        ObjectNode properties = normalised(present);
        changedSince(properties).ifPresent(key -> {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(
                    "The " + wordFor(key) + " of " + thing + " has been changed since, and that change is kept.");
        });
        before.forEachEntry((key, value) -> properties.remove(key));
        return properties.setAll(after.deepCopy());
    }

    /** A property's key is no word that a person has seen, but for these two. */
    public static String wordFor(String key) {
        return key.equals("name") || key.equals("description") ? key : "same setting";
    }

    private Optional<String> changedSince(ObjectNode present) {
        return Stream.concat(before.propertyStream(), after.propertyStream())
                .map(Map.Entry::getKey)
                .filter(key -> !present.path(key).equals(before.path(key)))
                .findFirst();
    }

    /** Params come back from text, where a long and an int are the same number. */
    private static ObjectNode normalised(Object value) {
        return Json.read(Json.write(value), ObjectNode.class);
    }
}
