package dev.rowhouse.actions.webhook;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.description.AdmittedTable;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The body that creates or changes a webhook. A key that is left out keeps its value.
 *
 * @param skipEventId an event that is waiting, and is not to be sent
 */
@Schema(name = "WebhookSettings")
public record WebhookRequest(
        @Nullable String name,
        @Nullable String url,
        @Nullable String requestMethod,
        @Nullable Map<String, String> headers,
        @Nullable String signingSecret,
        @Nullable Boolean useUserFieldNames,
        @Nullable Boolean includeAllEvents,
        @Nullable List<String> events,
        @Nullable List<@NotNull @Valid EventConfig> eventConfig,
        @Nullable Boolean active,
        @Nullable String skipEventId) {
    private static final int SHORTEST_SECRET = 16;

    /** @param fields for {@code rows.updated}: it is sent only when one of these is written */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @Schema(name = "WebhookEventConfig")
    public record EventConfig(
            @NotNull String eventType,
            @Size(max = Limits.FIELDS_PER_TABLE) @Nullable List<@NotNull Long> fields) {}

    /** @param required the keys that must be there, of {@code name} and {@code url} */
    Problems problems(String... required) {
        Problems problems = new Problems();
        for (String key : required) {
            if ((key.equals("name") ? name : url) == null) {
                problems.add(List.of(key), InvalidValueException.required());
            }
        }
        check(problems, "name", name, text -> JsonValues.filledText(TextNode.valueOf(text), Limits.NAME_LENGTH));
        check(problems, "url", url, WebhookTarget::parse);
        check(problems, "request_method", requestMethod, WebhookTarget::checkMethod);
        check(problems, "headers", headers, WebhookTarget::checkHeaders);
        check(problems, "signing_secret", signingSecret, WebhookRequest::checkSecret);
        check(problems, "events", events, names -> names.forEach(WebhookEvent::named));
        check(problems, "event_config", eventConfig, all -> all.forEach(one -> WebhookEvent.named(one.eventType())));
        check(problems, "skip_event_id", skipEventId, WebhookRequest::checkEventId);
        return problems;
    }

    void applyTo(Webhook webhook, Caller caller, AdmittedTable table, Secrets secrets) {
        boolean takesOver = webhook.readerId == Actor.NOBODY && Boolean.TRUE.equals(active);
        if (takesOver || redirects(webhook, secrets)) {
            webhook.readerId = caller.userId();
        }
        webhook.name = requireNonNullElse(name, webhook.name);
        webhook.url = requireNonNullElse(url, webhook.url);
        webhook.requestMethod = requireNonNullElse(requestMethod, webhook.requestMethod);
        webhook.headers = headers == null ? webhook.headers : secrets.encrypt(Json.write(headers));
        webhook.signingSecret = signingSecret == null ? webhook.signingSecret : secrets.encrypt(signingSecret);
        webhook.useUserFieldNames = requireNonNullElse(useUserFieldNames, webhook.useUserFieldNames);
        if (Boolean.TRUE.equals(active) && !webhook.active) {
            webhook.failedTriggers = 0;
            webhook.failingSince = null;
            webhook.offReason = null;
        }
        webhook.active = requireNonNullElse(active, webhook.active);
        chooseEvents(webhook, table);
    }

    /**
     * Whoever chooses where calls go gets no more than they may read. Any other change leaves the reader as it is, or an
     * admin who renamed a restricted member's webhook would open the whole table to that member's URL.
     */
    private boolean redirects(Webhook webhook, Secrets secrets) {
        return (url != null && !url.equals(webhook.url))
                || (headers != null
                        && !headers.equals(WebhookTarget.of(webhook, secrets).headers()));
    }

    private void chooseEvents(Webhook webhook, AdmittedTable table) {
        webhook.includeAllEvents = requireNonNullElse(includeAllEvents, webhook.includeAllEvents);
        List<Long> watched =
                eventConfig == null ? List.of(webhook.watchedFieldIds) : watchedFields(eventConfig, webhook, table);
        webhook.chooseEvents(requireNonNullElse(events, List.of(webhook.events)), watched);
    }

    private static List<Long> watchedFields(List<EventConfig> configs, Webhook webhook, AdmittedTable table) {
        List<Long> ids = configs.stream()
                .filter(config -> WebhookEvent.named(config.eventType()) == WebhookEvent.ROWS_UPDATED)
                .flatMap(config -> Stream.ofNullable(config.fields()).flatMap(List::stream))
                .distinct()
                .toList();
        for (Long id : ids) {
            if (!table.fieldIds().contains(id)
                    && !List.of(webhook.watchedFieldIds).contains(id)) {
                throw ErrorCode.ERROR_TABLE_WEBHOOK_EVENT_CONFIG_FIELD_NOT_IN_TABLE.because(
                        "Field " + id + " is not in the webhook's table.");
            }
        }
        return ids;
    }

    private static void checkEventId(String id) {
        if (!id.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
            throw new InvalidValueException("This must be the id of an event, which is a UUID.");
        }
    }

    private static void checkSecret(String secret) {
        if (secret.length() < SHORTEST_SECRET || secret.length() > Limits.NAME_LENGTH) {
            throw new InvalidValueException(
                    "This must have " + SHORTEST_SECRET + " to " + Limits.NAME_LENGTH + " characters.");
        }
    }

    private static <T> void check(Problems problems, String key, @Nullable T value, Consumer<T> check) {
        if (value != null) {
            problems.check(List.of(key), () -> check.accept(value));
        }
    }
}
