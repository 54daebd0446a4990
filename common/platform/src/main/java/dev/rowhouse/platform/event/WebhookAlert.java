package dev.rowhouse.platform.event;

import org.jspecify.annotations.Nullable;

/**
 * The details of the event which has a webhook's owner mailed. It has no URL, since that may hold a credential.
 *
 * @param ownerId 0 if it has none, and the workspace's admins are to be told
 * @param site what the mail's link starts with
 * @param offReason null while it is failing and still tries
 */
public record WebhookAlert(
        long tableId,
        String name,
        long ownerId,
        String site,
        @Nullable String offReason) {

    public enum Type implements EventType<WebhookAlert> {
        WEBHOOK_ALERT
    }
}
