package dev.rowhouse.schema.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What must be known of every table before any can be made, and where the rest is. Its ids are the file's.
 *
 * @param synced whether Baserow filled it from another system
 * @param places where the values of its larger keys start in the file
 * @param bytes of all its JSON
 */
public record TableOutline(
        long id,
        String name,
        int order,
        boolean synced,
        List<FieldHead> fields,
        List<ViewHead> views,
        Map<String, Long> places,
        long bytes,
        long rowBytes) {

    /** @param linkedTable relatedField and selectionView are -1 where there is none */
    public record FieldHead(
            long id,
            String type,
            boolean primary,
            long linkedTable,
            long relatedField,
            long selectionView,
            List<Long> optionIds) {}

    /** @param parts no fewer than the filters, sorts and so on that it can keep */
    public record ViewHead(long id, String type, int parts) {}

    public long structureBytes() {
        return bytes - rowBytes;
    }

    /** A cursor on the items of one of its lists. Empty if it has no such list. */
    public Optional<JsonCursor> open(JsonFile file, String key) throws IOException {
        Long place = places.get(key);
        return place == null ? Optional.empty() : Optional.of(file.at(place));
    }

    public JsonNode read(JsonFile file, String key) throws IOException {
        return open(file, key).map(JsonCursor::value).orElse(MissingNode.getInstance());
    }
}
