package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.description.AdmittedTable;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.queue.Lease;
import dev.rowhouse.platform.queue.WorkQueue;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/**
 * Makes the webhooks' calls. An item is a webhook, not a delivery: so only one of its calls is under way at a time, they
 * keep their order, and a slow receiver holds up no other.
 */
@Singleton
final class WebhookQueue implements WorkQueue {
    /** After so many calls a webhook gives way to those that are waiting. */
    private static final int CALLS_PER_LEASE = 100;

    private static final Duration WHILE_MEMORY_IS_SHORT = Duration.ofMillis(250);

    /** Events up to this size never wait for memory. Larger ones share {@link #largeEvents}. */
    private static final int SMALL_EVENT_BYTES = 32 << 10;

    private final Semaphore largeEvents = new Semaphore(2 * WebhookPayloads.LARGEST_EVENT_BYTES);
    private final Database database;
    private final WebhookBacklog backlog;
    private final ServiceClient services;
    private final WebhookPayloads payloads;
    private final WebhookClient client;
    private final CallLog log;
    private final WebhookFailures failures;

    WebhookQueue(
            Database database,
            WebhookBacklog backlog,
            ServiceClient services,
            WebhookPayloads payloads,
            WebhookClient client,
            CallLog log,
            WebhookFailures failures) {
        this.database = database;
        this.backlog = backlog;
        this.services = services;
        this.payloads = payloads;
        this.client = client;
        this.log = log;
        this.failures = failures;
    }

    @Override
    public Sql table() {
        return Sql.of("actions.webhook");
    }

    @Override
    public Sql hasWork() {
        return Sql.of("active and exists (select from actions.webhook_delivery where webhook_id = webhook.id)");
    }

    @Override
    public int atOnce() {
        return 200;
    }

    @Override
    public Duration lease() {
        return WebhookBacklog.LEASE;
    }

    @Override
    public Uni<Duration> process(Lease lease) {
        return backlog.isOverfull(lease)
                .chain(overfull -> overfull ? failures.afterOverflow(lease) : deliverUpTo(CALLS_PER_LEASE, lease));
    }

    /** Goes on until something has to wait. There is no next delivery once the lease is lost or the webhook is off. */
    private Uni<Duration> deliverUpTo(int calls, Lease lease) {
        return backlog.next(lease)
                .chain(next -> next.isEmpty()
                        ? Async.item(Duration.ZERO)
                        : withinMemory(lease, next.get())
                                .chain(wait ->
                                        wait.isZero() && calls > 1 ? deliverUpTo(calls - 1, lease) : Async.item(wait)));
    }

    private Uni<Duration> withinMemory(Lease lease, WebhookDelivery delivery) {
        int bytes = delivery.bytes() > SMALL_EVENT_BYTES && delivery.bytes() <= WebhookPayloads.LARGEST_EVENT_BYTES
                ? delivery.bytes()
                : 0;
        return largeEvents.tryAcquire(bytes)
                ? Async.done().chain(() -> deliver(lease, delivery)).eventually(() -> largeEvents.release(bytes))
                : Async.item(WHILE_MEMORY_IS_SHORT);
    }

    /** The reader's rights are checked for every call, so losing them ends the flow at once. */
    private Uni<Duration> deliver(Lease lease, WebhookDelivery delivery) {
        if (delivery.target().secret() == null) {
            return failures.afterLostSecrets(lease, delivery);
        }
        return AdmittedTable.ask(services, delivery.reader(), Operation.READ_WEBHOOK, delivery.tableId())
                .chain(table -> compose(delivery, table))
                .chain(message -> message.isEmpty()
                        ? backlog.remove(delivery).replaceWith(Duration.ZERO)
                        : call(lease, delivery, message.get()))
                .onFailure(RowhouseException.class)
                .recoverWithUni(refusal -> failures.afterRefusal(lease, delivery, refusal));
    }

    private Uni<Optional<WebhookMessage>> compose(WebhookDelivery delivery, AdmittedTable table) {
        return payloads.of(
                        new WebhookReader(delivery.reader(), table, delivery.byName(), delivery.watchedFieldIds()),
                        delivery)
                .map(found -> found.map(content -> WebhookMessage.of(
                        table.scope(), delivery.webhookId(), delivery.eventId(), delivery.event(), content)));
    }

    private Uni<Duration> call(Lease lease, WebhookDelivery delivery, WebhookMessage message) {
        return backlog.renew(lease)
                .chain(held -> held
                        ? client.send(delivery.target(), message)
                                .chain(result -> result.succeeded()
                                        ? succeed(lease, delivery, result)
                                        : failures.afterFailure(lease, delivery, result))
                        : Async.item(Duration.ZERO));
    }

    private Uni<Duration> succeed(Lease lease, WebhookDelivery delivery, CallResult result) {
        return database.transaction(() -> backlog.noteSuccess(lease)
                        .call(held -> held
                                ? log.record(delivery, result).chain(() -> backlog.remove(delivery))
                                : Async.done()))
                .replaceWith(Duration.ZERO);
    }
}
