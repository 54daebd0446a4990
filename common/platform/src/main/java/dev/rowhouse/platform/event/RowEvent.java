package dev.rowhouse.platform.event;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.service.Service;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rows were written. The statement that writes them builds these details in SQL, with further keys for the history.
 *
 * @param beforeRowId missing unless the rows are new, and JSON's null if they were put at the end
 * @param storageByField how each field that an edit wrote was stored then
 * @param cells what an edit changed: {@code row_id}, {@code field_id}, {@code before} and {@code after} of each cell
 */
public record RowEvent(
        TableId tableId, @Nullable JsonNode beforeRowId, Map<Long, String> storageByField, JsonNode cells) {
    public RowEvent {
        // Only an edit has these.
        storageByField = requireNonNullElse(storageByField, Map.of());
        cells = requireNonNullElse(cells, NullNode.instance);
    }

    /** A key in the details of an event that is one of many. Open pages are told to reload instead, once. */
    public static final String BULK = "bulk";

    public enum Type implements EventType<RowEvent> {
        ROWS_CREATED,
        ROWS_UPDATED,
        ROWS_DELETED,
        ROW_MOVED;

        @Override
        public Broadcast broadcast() {
            return this == ROWS_UPDATED
                    ? Broadcast.of(Service.ROWS, Channel.ROWS, Channel.ROW_HISTORY, Channel.DEPENDENTS)
                    : Broadcast.of(Service.ROWS, Channel.ROWS, Channel.DEPENDENTS);
        }
    }
}
