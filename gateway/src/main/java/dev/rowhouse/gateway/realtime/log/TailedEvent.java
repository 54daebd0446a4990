package dev.rowhouse.gateway.realtime.log;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An event of the log, as far as realtime needs it. An id that does not apply is 0.
 *
 * @param cause the socket whose client made the change, and need not be told
 * @param linkedTables for a row event, the tables at the other end of the links that it wrote
 * @param dependentTables those of the tables in view whose computed cells read this one
 * @param bytes the size of the details and the rows, which are missing until {@link EventTail#whole} if that is large
 */
public record TailedEvent(
        long id,
        long xid,
        String type,
        Scope scope,
        long userId,
        @Nullable UUID cause,
        List<Long> linkedTables,
        List<Long> dependentTables,
        long bytes,
        JsonNode details,
        JsonNode rows) {

    public long workspaceId() {
        return scope.workspaceId();
    }

    public long tableId() {
        return scope.tableId();
    }

    public long detail(String key) {
        return details.path(key).asLong();
    }

    /** Whether this much is ever held in memory. */
    public boolean fits() {
        return bytes <= EventTail.LARGEST_BYTES;
    }

    TailedEvent with(JsonNode itsDetails, JsonNode itsRows) {
        return new TailedEvent(
                id, xid, type, scope, userId, cause, linkedTables, dependentTables, bytes, itsDetails, itsRows);
    }
}
