package dev.rowhouse.model.id;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/** What becomes of the ids inside options when their owner is copied, exported or imported. */
public interface Remapping {
    /** Empty for what did not come along, such as a field in the trash. */
    Optional<Long> find(IdKind kind, long original);

    /**
     * The value for a filter of this type, which may hold ids.
     *
     * @param field its new id
     */
    default String filterValue(long field, String type, String value) {
        return value;
    }

    /** In place. An id that has no successor becomes null, or leaves its list. */
    default void replace(ObjectNode json, String key, IdKind kind) {
        if (json.get(key) instanceof ArrayNode originals) {
            ArrayNode ids = json.putArray(key);
            originals.forEach(id -> find(kind, id.asLong()).ifPresent(ids::add));
        } else if (json.hasNonNull(key)) {
            json.put(key, find(kind, json.get(key).asLong()).orElse(null));
        }
    }
}
