package dev.rowhouse.actions.webhook;

import static dev.rowhouse.actions.webhook.WebhookChange.Type.WEBHOOK_CREATED;
import static dev.rowhouse.actions.webhook.WebhookChange.Type.WEBHOOK_DELETED;
import static dev.rowhouse.actions.webhook.WebhookChange.Type.WEBHOOK_UPDATED;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.PublicUrl;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.platform.description.AdmittedTable;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.queue.QueueRunner;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Lists, creates, changes and deletes a table's webhooks. */
@Singleton
record Webhooks(
        Database database,
        ServiceClient services,
        CallLog calls,
        WebhookBacklog backlog,
        QueueRunner queues,
        Secrets secrets,
        EventFeed feed,
        EventLog events,
        PublicUrl publicUrl) {
    static final int PER_TABLE = 20;

    Uni<List<WebhookJson>> list(Caller caller, TableId id) {
        return AdmittedTable.ask(services, caller, Operation.LIST_WEBHOOKS, id)
                .chain(table -> database.snapshot(() -> Webhook.<Webhook>list("tableId = ?1 order by id", id.value())
                        .chain(all -> Async.mapEach(all, webhook -> describe(caller, table, webhook)))));
    }

    Uni<WebhookJson> get(Caller caller, long id) {
        return admit(caller, Operation.READ_WEBHOOK, id)
                .chain(table -> database.snapshot(() -> Webhook.<Webhook>findById(id)
                        .onItem()
                        .ifNull()
                        .failWith(() -> Webhook.missing(id))
                        .chain(webhook -> describe(caller, table, webhook))));
    }

    /** The log is read to its end first, so that the webhook hears of nothing that happened before it was made. */
    Uni<WebhookJson> create(Caller caller, TableId id, WebhookRequest request) {
        Webhook webhook = Webhook.blank(id, secrets);
        webhook.site = publicUrl.current();
        return AdmittedTable.ask(services, caller, Operation.CREATE_WEBHOOK, id)
                .invoke(table -> request.applyTo(webhook, caller, table, secrets))
                .call(feed::drain)
                .chain(table -> database.transaction(() -> checkRoomIn(id)
                        .chain(() -> webhook.persist())
                        .chain(() -> events.append(caller, event(WEBHOOK_CREATED, table, webhook)))
                        .chain(() -> describe(caller, table, webhook))));
    }

    /** What was waiting is tried again at once, since the change may be the remedy. */
    Uni<WebhookJson> update(Caller caller, long id, WebhookRequest request) {
        return admit(caller, Operation.UPDATE_WEBHOOK, id)
                .call(feed::drain)
                .chain(table -> database.transaction(() -> Webhook.lock(id)
                        .invoke(this::replaceUnreadableSecrets)
                        .call(webhook -> change(caller, table, webhook, request))
                        .chain(webhook -> describe(caller, table, webhook))))
                .invoke(() -> queues.wake(WebhookQueue.class));
    }

    private Uni<Void> change(Caller caller, AdmittedTable table, Webhook webhook, WebhookRequest request) {
        String formerUrl = webhook.url;
        Map<String, Object> before = Map.of("name", webhook.name, "active", webhook.active, "moved", false);
        request.applyTo(webhook, caller, table, secrets);
        webhook.site = publicUrl.current();
        webhook.updatedOn = Instant.now().truncatedTo(ChronoUnit.MICROS);
        Map<String, Object> after =
                Map.of("name", webhook.name, "active", webhook.active, "moved", !webhook.url.equals(formerUrl));
        return backlog.endWait(webhook.id)
                .call(() -> request.skipEventId() == null
                        ? Async.done()
                        : backlog.skip(webhook.id, UUID.fromString(request.skipEventId())))
                .chain(() -> events.append(
                        caller, event(WEBHOOK_UPDATED, table, webhook).edited(before, after)));
    }

    Uni<Void> delete(Caller caller, long id) {
        return admit(caller, Operation.DELETE_WEBHOOK, id)
                .chain(table -> database.transaction(() -> Webhook.lock(id)
                        .call(Entities::delete)
                        .chain(webhook -> events.append(caller, event(WEBHOOK_DELETED, table, webhook)))));
    }

    private Uni<AdmittedTable> admit(Caller caller, Operation operation, long id) {
        return database.find(
                        Sql.of("select table_id from actions.webhook where id = ?", id),
                        row -> new TableId(row.getLong(0)))
                .chain(table ->
                        AdmittedTable.ask(services, caller, operation, table.orElseThrow(() -> Webhook.missing(id))))
                .onFailure(Errors::isNotFound)
                .transform(failure -> Webhook.missing(id));
    }

    private void replaceUnreadableSecrets(Webhook webhook) {
        if (secrets.tryDecrypt(webhook.signingSecret).isEmpty()) {
            webhook.resetSecrets(secrets);
        }
    }

    Uni<Long> checkRoomIn(TableId table) {
        return database.lock("webhooks of " + table)
                .chain(() -> Webhook.count("tableId", table.value()))
                .invoke(count -> Limits.check(
                        ErrorCode.ERROR_TABLE_WEBHOOK_MAX_LIMIT_EXCEEDED, count + 1, PER_TABLE, "A table", "webhooks"));
    }

    private static Event event(WebhookChange.Type type, AdmittedTable table, Webhook webhook) {
        WebhookChange details = new WebhookChange(webhook.tableId, webhook.id, webhook.name);
        return Event.of(type, table.scope().workspaceId(), details).in(table.scope());
    }

    private Uni<WebhookJson> describe(Caller caller, AdmittedTable table, Webhook webhook) {
        return calls.of(webhook.id, caller, table.visibility())
                .chain(log -> backlog.countWaiting(webhook.id)
                        .map(waiting -> WebhookJson.of(webhook, WebhookTarget.of(webhook, secrets), waiting, log)));
    }
}
