package dev.rowhouse.actions.rowhistory;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.actions.event.Author;
import java.time.Instant;

/** One change to a row. The cells and their metadata are keyed by {@code field_ID}. */
public record RowHistoryEntry(
        long id,
        String actionType,
        String actionCommandType,
        Author user,
        Instant timestamp,
        ObjectNode before,
        ObjectNode after,
        ObjectNode fieldsMetadata) {}
