package dev.rowhouse.schema.webhook;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.transfer.ExportedWebhook;
import dev.rowhouse.schema.archive.ApplicationOutline;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.Outliner;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.Warnings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives a draft's tables their webhooks, switched off. */
@Singleton
public final class WebhookKind {
    /** Stands for a watched field that did not come. Without it, a list could become empty and so mean every field. */
    private static final long NO_FIELD = 0;

    private final ServiceClient services;

    WebhookKind(ServiceClient services) {
        this.services = services;
    }

    public Uni<Void> add(DatabaseImport arrival, ApplicationOutline outline) {
        Map<Long, TableOutline> tables = outline.tables().stream().collect(toMap(TableOutline::id, table -> table));
        return Async.onWorker(() -> outline.read(arrival.file(), ExportFormat.WEBHOOKS))
                .chain(all -> Async.inTurn(all, given -> {
                    TableOutline table = tables.get(given.path("table_id").asLong(-1));
                    return table == null ? Async.done() : add(arrival, table, given);
                }));
    }

    private Uni<Void> add(DatabaseImport arrival, TableOutline table, JsonNode given) {
        ExportedWebhook webhook = read(arrival, table, given);
        Warnings warnings = arrival.warnings(table);
        String subject = "The webhook " + ExportFormat.quote(webhook.name());
        return services.post(
                        arrival.run().job().caller(), Service.ACTIONS, ExportedWebhook.IMPORT_PATH, webhook, Void.class)
                .invoke(() -> report(webhook, subject, warnings))
                .onFailure(failure -> failure instanceof RowhouseException refusal
                        && refusal.code().status() == 400)
                .recoverWithUni(() -> Async.done()
                        .invoke(() -> warnings.add(subject
                                + " was left out, because its settings are invalid or its table has too many.")))
                .call(() -> arrival.run().progress().advance(0));
    }

    private static ExportedWebhook read(DatabaseImport arrival, TableOutline table, JsonNode given) {
        List<Long> watched = given.path("watched_field_ids")
                .valueStream()
                .map(id -> arrival.ids().find(IdKind.FIELD, id.asLong(-1)).orElse(NO_FIELD))
                .distinct()
                .limit(Limits.FIELDS_PER_TABLE)
                .toList();
        return new ExportedWebhook(
                arrival.idOf(table).value(),
                Outliner.name(given, "Webhook"),
                given.path("url").asText(),
                given.path("request_method").asText("POST"),
                given.path("use_user_field_names").asBoolean(true),
                given.path("include_all_events").asBoolean(true),
                given.path("events").valueStream().map(JsonNode::asText).toList(),
                watched,
                given.path("header_names").valueStream().map(JsonNode::asText).toList(),
                given.path("had_password").asBoolean());
    }

    private static void report(ExportedWebhook webhook, String subject, Warnings warnings) {
        warnings.addCarried(subject + " came switched off, with a new signing secret.");
        List<String> lacking = Stream.concat(
                        webhook.hadPassword() ? Stream.of("the password in its URL") : Stream.<String>empty(),
                        webhook.headerNames().stream().map(name -> "the header " + ExportFormat.quote(name)))
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add(subject + " needs these set again, because an export holds no credentials: "
                    + String.join(", ", lacking) + ".");
        }
    }
}
