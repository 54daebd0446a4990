package dev.rowhouse.actions.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.actions.event.Author;
import dev.rowhouse.model.Json;
import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of a workspace's audit log.
 *
 * @param actionCommandType {@code DO}, {@code UNDO} or {@code REDO}
 * @param subject the name and the ids of what was changed
 * @param names what the subject's ids stand for, under keys such as {@code table_3}
 */
public record AuditEntry(
        long id,
        Instant timestamp,
        @Nullable Long userId,
        Author user,
        String actionType,
        String actionCommandType,
        ObjectNode subject,
        Map<String, String> names) {

    static AuditEntry of(Row row) {
        Author author = Author.of(row);
        return new AuditEntry(
                row.getLong("id"),
                row.getOffsetDateTime("occurred_on").toInstant(),
                author.id(),
                author,
                row.getString("action_type"),
                row.getString("command"),
                Json.read(row.getString("subject"), ObjectNode.class),
                Map.of());
    }

    AuditEntry with(Map<String, String> itsNames) {
        return new AuditEntry(id, timestamp, userId, user, actionType, actionCommandType, subject, itsNames);
    }
}
