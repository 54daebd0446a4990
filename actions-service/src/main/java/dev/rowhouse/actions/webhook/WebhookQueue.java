package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.description.AdmittedTable;
import dev.rowhouse.platform.permission.Operation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/** Works through the deliveries of one leased webhook. */
@Singleton
final class WebhookQueue {
    private static final Logger LOG = Logger.getLogger(WebhookQueue.class);

    /** After so many calls a webhook gives way to those that are waiting. */
    private static final int CALLS_PER_TURN = 100;

    private static final Duration AFTER_FAULT = Duration.ofSeconds(2);
    private static final Duration WHILE_MEMORY_IS_SHORT = Duration.ofMillis(250);

    /** Events up to this size never wait for memory. Larger ones share {@link #largeEvents}. */
    private static final int SMALL_EVENT_BYTES = 32 << 10;

    private final Semaphore largeEvents = new Semaphore(2 * Payloads.LARGEST_EVENT_BYTES);
    private final Database database;
    private final WebhookBacklog queue;
    private final Descriptions descriptions;
    private final Payloads payloads;
    private final Sender sender;
    private final CallLog log;
    private final WebhookFailures setbacks;

    WebhookQueue(
            Database database,
            WebhookBacklog queue,
            Descriptions descriptions,
            Payloads payloads,
            Sender sender,
            CallLog log,
            WebhookFailures setbacks) {
        this.database = database;
        this.queue = queue;
        this.descriptions = descriptions;
        this.payloads = payloads;
        this.sender = sender;
        this.log = log;
        this.setbacks = setbacks;
    }

    Uni<Void> takeTurn(WebhookBacklog.Lease lease) {
        AtomicInteger calls = new AtomicInteger();
        return Uni.createFrom()
                .deferred(() -> deliverNext(lease, calls.get() == 0))
                .repeat()
                .whilst(then -> then.goOn() && calls.incrementAndGet() < CALLS_PER_TURN)
                .collect()
                .last()
                .onFailure()
                .recoverWithItem(failure -> afterFault(lease, failure))
                .call(then -> queue.release(lease, then.pause()))
                .replaceWithVoid();
    }

    private Uni<Then> deliverNext(WebhookBacklog.Lease lease, boolean first) {
        return queue.next(lease)
                .chain(next -> next.isEmpty()
                        ? Async.item(Then.STOP)
                        : (first ? queue.isOverfull(lease) : Async.item(false))
                                .chain(overfull ->
                                        overfull ? setbacks.afterOverflow(lease) : withinMemory(lease, next.get())));
    }

    private Uni<Then> withinMemory(WebhookBacklog.Lease lease, Delivery delivery) {
        int bytes = delivery.bytes() > SMALL_EVENT_BYTES && delivery.bytes() <= Payloads.LARGEST_EVENT_BYTES
                ? delivery.bytes()
                : 0;
        return largeEvents.tryAcquire(bytes)
                ? Async.done().chain(() -> deliver(lease, delivery)).eventually(() -> largeEvents.release(bytes))
                : Async.item(Then.waitFor(WHILE_MEMORY_IS_SHORT));
    }

    /** The reader's rights are checked for every call, so losing them ends the flow at once. */
    private Uni<Then> deliver(WebhookBacklog.Lease lease, Delivery delivery) {
        if (delivery.destination().secret() == null) {
            return setbacks.afterLostSecrets(lease, delivery);
        }
        return descriptions
                .admit(delivery.reader(), Operation.READ_WEBHOOK, delivery.tableId())
                .chain(table -> compose(delivery, table))
                .chain(message -> message.isEmpty()
                        ? queue.remove(delivery).replaceWith(Then.NEXT)
                        : call(lease, delivery, message.get()))
                .onFailure(RowhouseException.class)
                .recoverWithUni(refusal -> setbacks.afterRefusal(lease, delivery, refusal));
    }

    private Uni<Optional<Message>> compose(Delivery delivery, AdmittedTable table) {
        return payloads.of(
                        new Audience(delivery.reader(), table, delivery.byName(), delivery.watchedFieldIds()), delivery)
                .map(found -> found.map(content -> Message.of(
                        table.scope(), delivery.webhookId(), delivery.eventId(), delivery.event(), content)));
    }

    private Uni<Then> call(WebhookBacklog.Lease lease, Delivery delivery, Message message) {
        return queue.renew(lease)
                .chain(held -> held
                        ? sender.send(delivery.destination(), message)
                                .chain(exchange -> exchange.succeeded()
                                        ? succeed(lease, delivery, exchange)
                                        : setbacks.afterFailure(lease, delivery, exchange))
                        : Async.item(Then.STOP));
    }

    private Uni<Then> succeed(WebhookBacklog.Lease lease, Delivery delivery, CallResult exchange) {
        return database.transaction(() -> queue.noteSuccess(lease)
                .call(held -> held ? log.record(delivery, exchange).chain(() -> queue.remove(delivery)) : Async.done())
                .map(held -> held ? Then.NEXT : Then.STOP));
    }

    private static Then afterFault(WebhookBacklog.Lease lease, Throwable failure) {
        LOG.warnf("A call for webhook %d was put off: %s", lease.webhookId(), failure);
        return Then.waitFor(AFTER_FAULT);
    }
}
