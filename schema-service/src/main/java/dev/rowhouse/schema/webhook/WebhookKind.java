package dev.rowhouse.schema.webhook;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.transfer.ExportedWebhook;
import dev.rowhouse.schema.archive.ApplicationOutline;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.Outliner;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseExport;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.Warnings;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Webhooks, which actions-service keeps. A copy has none, and an import brings them switched off. */
@Singleton
@Priority(10)
record WebhookKind(ServiceClient services, Permissions permissions) implements CatalogKind {
    private static final String KEY = "webhooks";

    /** Stands for a watched field that did not come. Without it, a list could become empty and so mean every field. */
    private static final long NO_FIELD = 0;

    @Override
    public Uni<?> exportDatabase(DatabaseExport database) {
        Caller caller = database.run().job().caller();
        Scope scope = database.scope();
        return permissions
                .narrow(caller, Operation.LIST_WEBHOOKS, scope.workspaceId())
                .map(allowed -> database.tables().stream()
                        .filter(id -> allowed.contains(scope.ofTable(new TableId(id))))
                        .toList())
                .chain(ids -> ids.isEmpty()
                        ? Async.item(Json.tree(List.of()))
                        : services.ask(caller, Service.ACTIONS, ExportedWebhook.EXPORT_PATH, ids, JsonNode.class))
                .invoke(webhooks -> database.json().set(KEY, webhooks));
    }

    @Override
    public List<String> databaseKeys() {
        return List.of(KEY);
    }

    @Override
    public Uni<?> finishImport(DatabaseImport into) {
        ApplicationOutline outline = into.outline();
        Map<Long, TableOutline> tables = outline.tables().stream().collect(toMap(TableOutline::id, table -> table));
        return Async.onWorker(() -> outline.read(into.file(), KEY))
                .chain(all -> Async.forEach(all, given -> {
                    TableOutline table = tables.get(given.path("table_id").asLong(-1));
                    return table == null ? Async.done() : add(into, table, given);
                }));
    }

    private Uni<Void> add(DatabaseImport into, TableOutline table, JsonNode given) {
        ExportedWebhook webhook = read(into, table, given);
        Warnings warnings = into.warnings(table);
        String subject = "The webhook " + ExportFormat.quote(webhook.name());
        return services.post(
                        into.run().job().caller(), Service.ACTIONS, ExportedWebhook.IMPORT_PATH, webhook, Void.class)
                .invoke(() -> report(webhook, subject, warnings))
                .onFailure(failure -> failure instanceof RowhouseException refusal
                        && refusal.code().status() == 400)
                .recoverWithUni(() -> Async.done()
                        .invoke(() -> warnings.add(subject
                                + " was left out, because its settings are invalid or its table has too many.")))
                .call(() -> into.run().progress().advance(0));
    }

    private static ExportedWebhook read(DatabaseImport into, TableOutline table, JsonNode given) {
        List<Long> watched = given.path("watched_field_ids")
                .valueStream()
                .map(id -> into.ids().find(IdKind.FIELD, id.asLong(-1)).orElse(NO_FIELD))
                .distinct()
                .limit(Limits.FIELDS_PER_TABLE)
                .toList();
        return new ExportedWebhook(
                into.idOf(table).value(),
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
