package dev.rowhouse.model.change;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Entries of one row's history, as a caller may see them. rows-service answers a {@link Request} at {@link #PATH}.
 *
 * @param entries one for each that was asked for, in the same order
 * @param visibleFieldIds null if the caller may see every field, deleted ones too
 */
public record HistoryPage(List<Shown> entries, @Nullable List<FieldId> visibleFieldIds) {
    public static final String PATH = "/internal/rows/history";

    public record Request(TableId tableId, long rowId, List<Recorded> entries) {}

    /**
     * @param cells the row's elements of {@code cells} in the details of a {@code rows_updated} event
     * @param fields the object {@code fields} in those details, or at least its members for these cells
     */
    public record Recorded(JsonNode cells, JsonNode fields) {}

    /** Each is keyed by {@code field_ID}. */
    public record Shown(ObjectNode before, ObjectNode after, ObjectNode fieldsMetadata) {}
}
