package dev.rowhouse.rows.change;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.event.RowEvent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a row event means to some readers who all see the same. Rows are in the API's shape. One that an edit brings
 * into their sight is created, and one that it takes out is deleted.
 *
 * @param before the updated rows as they were, in the same order; empty at the other end of a link
 * @param updatedFieldIds the fields written, as far as the readers see them
 */
record RowStates(
        List<JsonNode> created,
        List<JsonNode> before,
        List<JsonNode> updated,
        List<JsonNode> deleted,
        List<FieldId> updatedFieldIds) {
    /** A socket's client expects earlier states even where there are none. */
    RowStates forSockets() {
        return new RowStates(created, before.isEmpty() ? updated : before, updated, deleted, updatedFieldIds);
    }

    /** @param table 0 for a shared view */
    List<ObjectNode> messages(long table, @Nullable JsonNode beforeRowId) {
        return Stream.of(
                        about(RowEvent.Type.ROWS_DELETED, table, deleted)
                                .putPOJO(
                                        "row_ids",
                                        deleted.stream()
                                                .map(row -> row.get("id"))
                                                .toList()),
                        about(RowEvent.Type.ROWS_CREATED, table, created)
                                .putPOJO("metadata", Map.of())
                                .<ObjectNode>set("before_row_id", beforeRowId),
                        about(RowEvent.Type.ROWS_UPDATED, table, updated)
                                .putPOJO("rows_before_update", before)
                                .putPOJO("metadata", Map.of())
                                .putPOJO("updated_field_ids", updatedFieldIds))
                .filter(message -> !message.get("rows").isEmpty())
                .toList();
    }

    private static ObjectNode about(RowEvent.Type type, long table, List<JsonNode> rows) {
        ObjectNode message = Rendering.message(type).put("table_id", table);
        message.putArray("rows").addAll(rows);
        return message;
    }
}
