package dev.rowhouse.actions.webhook;

import dev.rowhouse.platform.event.EventType;

/** A webhook was set up or changed. Neither its URL nor its headers are here, since either may hold a credential. */
public record WebhookChange(long tableId, long webhookId, String name) {
    public enum Type implements EventType<WebhookChange> {
        WEBHOOK_CREATED,
        WEBHOOK_UPDATED,
        WEBHOOK_DELETED
    }
}
