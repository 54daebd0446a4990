package dev.rowhouse.actions.webhook;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Webhook")
public record WebhookJson(
        long id,
        String name,
        String url,
        String requestMethod,
        Map<String, String> headers,
        @Nullable String signingSecret,
        boolean useUserFieldNames,
        boolean includeAllEvents,
        List<String> events,
        List<WebhookRequest.EventConfig> eventConfig,
        boolean active,
        int failedTriggers,
        @Nullable Instant failingSince,
        @Nullable String offReason,
        long waitingEvents,
        Instant createdOn,
        Instant updatedOn,
        List<Call> calls) {
    @Schema(name = "WebhookCall")
    public record Call(
            long id,
            UUID eventId,
            String eventType,
            Instant calledTime,
            String calledUrl,
            @Nullable String request,
            @Nullable String response,
            @Nullable Integer responseStatus,
            @Nullable String error) {}

    /** A watched field is named even if it is deleted or hidden, since a list without it could mean every field. */
    static WebhookJson of(Webhook webhook, WebhookTarget target, long waiting, List<Call> calls) {
        List<Long> watched = List.of(webhook.watchedFieldIds);
        List<WebhookRequest.EventConfig> config = Stream.of(webhook.events)
                .map(event -> new WebhookRequest.EventConfig(
                        event, WebhookEvent.named(event) == WebhookEvent.ROWS_UPDATED ? watched : null))
                .toList();
        return new WebhookJson(
                webhook.id,
                webhook.name,
                webhook.url,
                webhook.requestMethod,
                target.headers(),
                target.secret(),
                webhook.useUserFieldNames,
                webhook.includeAllEvents,
                List.of(webhook.events),
                config,
                webhook.active,
                webhook.failedTriggers,
                webhook.failingSince,
                webhook.offReason,
                waiting,
                webhook.createdOn,
                webhook.updatedOn,
                calls);
    }
}
