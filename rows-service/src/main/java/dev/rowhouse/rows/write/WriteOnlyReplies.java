package dev.rowhouse.rows.write;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.rows.table.FoundRows;
import java.util.List;
import java.util.Map;

/** The reply to a write by an API token that may not read the table: each row's id, and the cells that it wrote. */
final class WriteOnlyReplies {
    private WriteOnlyReplies() {}

    /** @param written the fields that the request wrote whole, by the ids of their rows */
    static FoundRows of(FoundRows rows, Map<Long, List<Field>> written, FieldNaming naming) {
        return new FoundRows(
                rows.shape()
                        .edited(row ->
                                only(row, written.getOrDefault(row.path("id").asLong(), List.of()), naming)),
                rows.rows());
    }

    private static ObjectNode only(ObjectNode row, List<Field> fields, FieldNaming naming) {
        ObjectNode shown = row.objectNode().set("id", row.get("id"));
        for (Field field : fields) {
            String key = naming.keyOf(field);
            if (field.link().isPresent()) {
                // A label is a cell of the linked row.
                row.path(key).forEach(linked -> ((ObjectNode) linked).retain("id"));
            }
            shown.set(key, row.get(key));
        }
        return shown;
    }
}
