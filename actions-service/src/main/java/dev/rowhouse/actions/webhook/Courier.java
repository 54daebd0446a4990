package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.description.AdmittedTable;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.permission.Operation;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Works through the deliveries of one leased webhook, and decides what follows a failure. */
@Singleton
final class Courier {
    private static final Logger LOG = Logger.getLogger(Courier.class);

    /** After so many calls a webhook gives way to those that are waiting. */
    private static final int CALLS_PER_TURN = 100;

    private static final Duration LONGEST_BACKOFF = Duration.ofHours(1);
    private static final Duration WHILE_TRASHED = Duration.ofSeconds(10);
    private static final Duration AFTER_FAULT = Duration.ofSeconds(2);
    private static final Duration WHILE_MEMORY_IS_SHORT = Duration.ofMillis(250);

    /** Events up to this size never wait for memory. Larger ones share {@link #largeEvents}. */
    private static final int SMALL_EVENT_BYTES = 32 << 10;

    private final Semaphore largeEvents = new Semaphore(2 * Payloads.LARGEST_EVENT_BYTES);
    private final Database database;
    private final DeliveryQueue queue;
    private final Descriptions descriptions;
    private final Payloads payloads;
    private final Sender sender;
    private final CallLog log;
    private final int mostAttempts;

    /** Looked up late, because the feed's consumers lead back here. */
    private final Instance<EventFeed> feed;

    Courier(
            Database database,
            DeliveryQueue queue,
            Descriptions descriptions,
            Payloads payloads,
            Sender sender,
            CallLog log,
            Instance<EventFeed> feed,
            @ConfigProperty(name = "rowhouse.webhook-attempts", defaultValue = "9") int mostAttempts) {
        this.database = database;
        this.queue = queue;
        this.descriptions = descriptions;
        this.payloads = payloads;
        this.sender = sender;
        this.log = log;
        this.feed = feed;
        this.mostAttempts = mostAttempts;
    }

    /** What follows a delivery: the next one at once, or the end of the turn and a wait. */
    private record Then(boolean goOn, Duration pause) {
        static final Then NEXT = new Then(true, Duration.ZERO);
        static final Then STOP = waitFor(Duration.ZERO);

        static Then waitFor(Duration pause) {
            return new Then(false, pause);
        }
    }

    Uni<Void> takeTurn(DeliveryQueue.Lease lease) {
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

    private Uni<Then> deliverNext(DeliveryQueue.Lease lease, boolean first) {
        return queue.next(lease)
                .chain(next -> next.isEmpty()
                        ? Async.item(Then.STOP)
                        : (first ? queue.isOverfull(lease) : Async.item(false))
                                .chain(overfull -> overfull
                                        ? abandonBacklog(lease, next.get())
                                        : withinMemory(lease, next.get())));
    }

    private Uni<Then> withinMemory(DeliveryQueue.Lease lease, Delivery delivery) {
        int bytes = delivery.bytes() > SMALL_EVENT_BYTES && delivery.bytes() <= Payloads.LARGEST_EVENT_BYTES
                ? delivery.bytes()
                : 0;
        return largeEvents.tryAcquire(bytes)
                ? Async.done().chain(() -> deliver(lease, delivery)).eventually(() -> largeEvents.release(bytes))
                : Async.item(Then.waitFor(WHILE_MEMORY_IS_SHORT));
    }

    /** The reader's rights are checked for every call, so losing them ends the flow at once. */
    private Uni<Then> deliver(DeliveryQueue.Lease lease, Delivery delivery) {
        if (delivery.destination().secret() == null) {
            return stop(
                    queue.switchOff(lease),
                    delivery,
                    "Its headers and signing secret were saved by an installation with another secret key. Set them again, and switch it on.");
        }
        return descriptions
                .admit(delivery.reader(), Operation.READ_WEBHOOK, delivery.tableId())
                .chain(table -> compose(delivery, table))
                .chain(message -> message.isEmpty()
                        ? queue.remove(delivery).replaceWith(Then.NEXT)
                        : call(lease, delivery, message.get()))
                .onFailure(RowhouseException.class)
                .recoverWithUni(refusal -> afterRefusal(lease, delivery, refusal));
    }

    private Uni<Optional<Message>> compose(Delivery delivery, AdmittedTable table) {
        return payloads.of(
                        new Audience(delivery.reader(), table, delivery.byName(), delivery.watchedFieldIds()), delivery)
                .map(found -> found.map(content -> Message.of(
                        table.scope(), delivery.webhookId(), delivery.eventId(), delivery.event(), content)));
    }

    private Uni<Then> call(DeliveryQueue.Lease lease, Delivery delivery, Message message) {
        return queue.renew(lease)
                .chain(held -> held
                        ? sender.send(delivery.destination(), message)
                                .chain(exchange -> exchange.succeeded()
                                        ? succeed(lease, delivery, exchange)
                                        : fail(lease, delivery, exchange))
                        : Async.item(Then.STOP));
    }

    private Uni<Then> succeed(DeliveryQueue.Lease lease, Delivery delivery, Exchange exchange) {
        return database.transaction(() -> queue.noteSuccess(lease)
                .call(held -> held ? log.record(delivery, exchange).chain(() -> queue.remove(delivery)) : Async.done())
                .map(held -> held ? Then.NEXT : Then.STOP));
    }

    private Uni<Then> fail(DeliveryQueue.Lease lease, Delivery delivery, Exchange exchange) {
        return mayStop(() -> queue.noteFailure(lease, delivery)
                .chain(failures -> failures.isEmpty()
                        ? Async.item(Then.STOP)
                        : log.record(delivery, exchange)
                                .chain(() -> failures.get() < mostAttempts
                                        ? Async.item(Then.waitFor(backoff(failures.get())))
                                        : giveUp(lease, delivery))));
    }

    /** What is queued waits for the webhook to be switched on again, except an event that has now stopped it twice. */
    private Uni<Then> giveUp(DeliveryQueue.Lease lease, Delivery delivery) {
        return queue.switchOff(lease)
                .call(() -> queue.removeIfTried(delivery, 2 * mostAttempts))
                .replaceWith(Then.STOP);
    }

    /** Another service would not give the content. Its being down is not the webhook's failure. */
    private Uni<Then> afterRefusal(DeliveryQueue.Lease lease, Delivery delivery, RowhouseException refusal) {
        if (Descriptions.isNotFound(refusal)) {
            return Async.item(Then.waitFor(WHILE_TRASHED));
        }
        if (refusal.code() == ErrorCode.ERROR_SERVICE_UNAVAILABLE) {
            return Async.failure(refusal);
        }
        return refusal.code() == ErrorCode.ERROR_USER_NOT_IN_GROUP
                        || refusal.code().status() == Response.Status.UNAUTHORIZED.getStatusCode()
                ? stop(
                        queue.switchOffWithoutReader(lease, delivery),
                        delivery,
                        "The user who set this webhook up may no longer have it. Switch it on again to take it over.")
                : fail(
                        lease,
                        delivery,
                        Exchange.notAttempted("The event could not be prepared: " + refusal.getMessage()));
    }

    private Uni<Then> abandonBacklog(DeliveryQueue.Lease lease, Delivery delivery) {
        return stop(
                queue.switchOff(lease).call(held -> held ? queue.clear(lease) : Async.done()),
                delivery,
                "More than " + DeliveryQueue.LONGEST_BACKLOG
                        + " events were waiting for the receiver, and have been dropped.");
    }

    private Uni<Then> stop(Uni<Boolean> switchingOff, Delivery delivery, String why) {
        return mayStop(() -> switchingOff.call(
                        done -> done ? log.record(delivery, Exchange.notAttempted(why)) : Async.done()))
                .replaceWith(Then.STOP);
    }

    /** Nothing is queued for a webhook that is off, so the events from while it was on are read first. */
    private <T> Uni<T> mayStop(Supplier<Uni<T>> work) {
        return feed.get().drain().chain(() -> database.transaction(work));
    }

    private static Then afterFault(DeliveryQueue.Lease lease, Throwable failure) {
        LOG.warnf("A call for webhook %d was put off: %s", lease.webhookId(), failure);
        return Then.waitFor(AFTER_FAULT);
    }

    /** One second, then twice as long each time. */
    private static Duration backoff(int failures) {
        return Duration.ofSeconds((long) Math.min(Math.pow(2, failures - 1), (double) LONGEST_BACKOFF.toSeconds()));
    }
}
