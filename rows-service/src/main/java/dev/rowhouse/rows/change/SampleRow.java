package dev.rowhouse.rows.change;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.field.ReferenceType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.type.Sampled;
import dev.rowhouse.rows.table.Recording;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes up the cells of a webhook's test call. None comes from a real row, since tests go to all sorts of places. */
final class SampleRow {
    private static final String TEXT = "Sample";

    private SampleRow() {}

    /** @param user its author, and whom its cells name */
    static Recording fill(Recording blank, List<Field> fields, long user) {
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        ObjectNode row = blank.rows().get(0).deepCopy();
        row.put("created_on", now)
                .put("updated_on", now)
                .put("created_by", user)
                .put("updated_by", user);
        List<Field> stored = fields.stream().filter(Field::hasColumn).toList();
        stored.forEach(field -> row.put(field.id().key(), storedForm(field, user)));
        return new Recording(stored.stream().map(Recording::mark).collect(toSet()), List.of(row), null, Map.of());
    }

    /** A link shows only rows that exist, so its item is added afterwards. */
    static void addLinks(RowStates shown, Reader reader) {
        List<String> keys = reader.fields().stream()
                .filter(field -> field.link().isPresent())
                .map(reader.naming()::keyOf)
                .toList();
        for (JsonNode row : shown.created()) {
            ObjectNode item = Json.object().put("id", 0).put("value", TEXT).set("order", row.get("order"));
            keys.forEach(key -> ((ObjectNode) row).putArray(key).add(item));
        }
    }

    private static @Nullable String storedForm(Field field, long user) {
        JsonNode value = Sampled.series(field, 1, List.of(user)).findFirst().orElse(null);
        if (value == null || field.is(Trait.SECRET)) {
            return null;
        }
        if (field.type() instanceof ReferenceType) {
            return IdList.format(value.valueStream().map(JsonNode::asLong).toList());
        }
        return field.is(Trait.READ_ONLY) ? value.asText() : field.type().parse(value, field);
    }
}
