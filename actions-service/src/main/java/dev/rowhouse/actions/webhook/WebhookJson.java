package dev.rowhouse.actions.webhook;

import dev.rowhouse.platform.description.AdmittedTable;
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

    static WebhookJson of(Webhook webhook, Destination destination, AdmittedTable table, List<Call> calls) {
        List<Long> watched = Stream.of(webhook.watchedFieldIds)
                .filter(table.fieldIds()::contains)
                .toList();
        List<WebhookRequest.EventConfig> config = Stream.of(webhook.events)
                .map(event -> new WebhookRequest.EventConfig(
                        event, WebhookEvent.named(event) == WebhookEvent.ROWS_UPDATED ? watched : null))
                .toList();
        return new WebhookJson(
                webhook.id,
                webhook.name,
                webhook.url,
                webhook.requestMethod,
                destination.headers(),
                destination.secret(),
                webhook.useUserFieldNames,
                webhook.includeAllEvents,
                List.of(webhook.events),
                config,
                webhook.active,
                webhook.failedTriggers,
                webhook.createdOn,
                webhook.updatedOn,
                calls);
    }
}
