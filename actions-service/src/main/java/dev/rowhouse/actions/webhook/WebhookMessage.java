package dev.rowhouse.actions.webhook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.platform.permission.Scope;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What one call says. */
record WebhookMessage(UUID eventId, WebhookEvent event, String body) {
    /** @param content the keys that belong to the type of event */
    static WebhookMessage of(
            Scope table, @Nullable Long webhookId, UUID eventId, WebhookEvent event, ObjectNode content) {
        ObjectNode body = Json.object()
                .put("table_id", table.tableId())
                .put("database_id", table.databaseId())
                .put("workspace_id", table.workspaceId())
                .put("webhook_id", webhookId)
                .put("event_id", eventId.toString())
                .put("event_type", event.apiName());
        return new WebhookMessage(eventId, event, Json.write(body.setAll(content)));
    }
}
