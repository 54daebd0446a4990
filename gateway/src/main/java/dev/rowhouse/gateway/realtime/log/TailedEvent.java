package dev.rowhouse.gateway.realtime.log;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.LoggedEvent;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An event, with what the gateway needs to pass it on.
 *
 * @param logged if it is large, its details and rows are missing until {@link EventTail#whole}
 * @param socketId the socket whose client made the change, and need not be told
 * @param linkedTables for a row event, the tables at the other end of the links that it wrote
 * @param dependentTables those of the tables in view whose computed cells read this one
 * @param bytes the size of the details and the rows
 */
public record TailedEvent(
        LoggedEvent logged,
        long xid,
        Broadcast broadcast,
        @Nullable UUID socketId,
        List<Long> linkedTables,
        List<Long> dependentTables,
        long bytes) {
    public Scope place() {
        return logged.place();
    }

    public boolean goesTo(Channel channel) {
        return broadcast.channels().contains(channel);
    }

    /** Whether this much is ever held in memory. */
    public boolean fits() {
        return bytes <= EventTail.LARGEST_BYTES;
    }

    /** The same event, to be rendered from these details and rows. */
    public TailedEvent with(JsonNode details, JsonNode rows) {
        LoggedEvent other = new LoggedEvent(logged.id(), logged.type(), place(), logged.userId(), details, rows);
        return new TailedEvent(other, xid, broadcast, socketId, linkedTables, dependentTables, bytes);
    }
}
