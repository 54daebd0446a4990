package dev.rowhouse.model.order;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in an {@link Ordering}: where a row stood when it was read.
 *
 * @param keys the row's first sort keys as text. The rest are looked up in the row as it is now.
 */
public record Position(long rowId, List<@Nullable String> keys) {
    /** Sort keys can be whole texts, and a position has to fit in a URL. */
    static final int BYTES = 3_000;

    /** @param selected what {@link Ordering#selectKeys} gave for the row */
    public static Position of(long rowId, String selected) {
        List<@Nullable String> keys = new ArrayList<>();
        int bytes = 0;
        for (JsonNode key : Json.read(selected, JsonNode.class)) {
            bytes += key.toString().getBytes(UTF_8).length;
            if (bytes > BYTES) {
                break;
            }
            keys.add(key.textValue());
        }
        return new Position(rowId, keys);
    }
}
