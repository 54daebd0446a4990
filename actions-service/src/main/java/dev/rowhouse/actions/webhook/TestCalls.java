package dev.rowhouse.actions.webhook;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.description.AdmittedTable;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Makes one call at once, with sample content, and shows what came of it. Nothing is saved. */
@Singleton
public record TestCalls(
        ServiceClient services, WebhookPayloads payloads, WebhookClient client, Database database, Secrets secrets) {
    @Schema(name = "WebhookTestCall")
    public record Request(
            @Nullable String url,
            @Nullable String eventType,
            @Nullable String requestMethod,
            @Nullable Map<String, String> headers,
            @Nullable String signingSecret,
            @Nullable Boolean useUserFieldNames) {
        Problems problems() {
            Problems problems = new WebhookRequest(
                            null, url, requestMethod, headers, signingSecret, null, null, null, null, null, null)
                    .problems("url");
            problems.check(List.of("event_type"), () -> WebhookEvent.named(eventType));
            return problems;
        }

        WebhookTarget target(String secret) {
            return new WebhookTarget(
                    requireNonNullElse(requestMethod, "POST"),
                    requireNonNull(url),
                    requireNonNullElse(headers, Map.of()),
                    secret);
        }
    }

    @Schema(name = "WebhookTestResult")
    public record Result(
            String request,
            @Nullable String response,
            @Nullable Integer statusCode,
            @JsonProperty("is_unreachable") boolean isUnreachable,
            @Nullable String error,
            String signingSecret) {}

    Uni<Result> call(Caller caller, TableId id, Request request) {
        WebhookEvent event = WebhookEvent.named(request.eventType());
        boolean byName = requireNonNullElse(request.useUserFieldNames(), true);
        return AdmittedTable.ask(services, caller, Operation.TEST_WEBHOOK, id)
                .chain(table -> payloads.sample(new WebhookReader(caller, table, byName, List.of()), event)
                        .map(content -> WebhookMessage.of(table.scope(), null, UUID.randomUUID(), event, content)))
                .chain(message -> secretFor(id, request).chain(secret -> send(request, message, secret)));
    }

    /** The one that was sent, or that of the table's webhook with this URL, which the caller may read too, or a new one. */
    private Uni<String> secretFor(TableId table, Request request) {
        if (request.signingSecret() != null) {
            return Async.item(request.signingSecret());
        }
        Sql saved = Sql.of(
                "select signing_secret from actions.webhook where table_id = ? and url = ? order by id limit 1",
                table.value(),
                request.url());
        return database.find(saved, row -> row.getString(0))
                .map(found -> found.flatMap(secrets::tryDecrypt).orElseGet(Webhook::newSecret));
    }

    private Uni<Result> send(Request request, WebhookMessage message, String secret) {
        return client.send(request.target(secret), message)
                .map(done -> new Result(
                        requireNonNull(done.request()),
                        done.response(),
                        done.status(),
                        done.status() == null,
                        done.error(),
                        secret));
    }
}
