package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Decides what follows a delivery that could not be made: a wait and another try, or switching the webhook off. */
@Singleton
final class Setbacks {
    private static final Duration LONGEST_BACKOFF = Duration.ofHours(1);
    private static final Duration WHILE_TRASHED = Duration.ofSeconds(10);

    private final Database database;
    private final DeliveryQueue queue;
    private final CallLog log;
    private final int mostAttempts;

    /** Looked up late, because the feed's consumers lead back here. */
    private final Instance<EventFeed> feed;

    Setbacks(
            Database database,
            DeliveryQueue queue,
            CallLog log,
            Instance<EventFeed> feed,
            @ConfigProperty(name = "rowhouse.webhook-attempts", defaultValue = "9") int mostAttempts) {
        this.database = database;
        this.queue = queue;
        this.log = log;
        this.feed = feed;
        this.mostAttempts = mostAttempts;
    }

    /** Only the lease's holder raises the count, so it is known beforehand whether this failure can be the last. */
    Uni<Then> afterFailure(DeliveryQueue.Lease lease, Delivery delivery, Exchange exchange) {
        return queue.failuresSoFar(lease)
                .call(earlier -> earlier + 1 < mostAttempts ? Async.done() : queueWhatIsOwed())
                .chain(() -> database.transaction(() -> countFailure(lease, delivery, exchange)));
    }

    /** Another service would not give the content. Its being down is not the webhook's failure. */
    Uni<Then> afterRefusal(DeliveryQueue.Lease lease, Delivery delivery, RowhouseException refusal) {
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
                : afterFailure(
                        lease,
                        delivery,
                        Exchange.notAttempted("The event could not be prepared: " + refusal.getMessage()));
    }

    Uni<Then> afterLostSecrets(DeliveryQueue.Lease lease, Delivery delivery) {
        return stop(
                queue.switchOff(lease),
                delivery,
                "Its headers and signing secret were saved by an installation with another secret key. Set them again, and switch it on.");
    }

    Uni<Then> afterOverflow(DeliveryQueue.Lease lease, Delivery delivery) {
        return stop(
                queue.switchOff(lease).call(held -> held ? queue.clear(lease) : Async.done()),
                delivery,
                "More than " + DeliveryQueue.LONGEST_BACKLOG
                        + " events were waiting for the receiver, and have been dropped.");
    }

    private Uni<Then> countFailure(DeliveryQueue.Lease lease, Delivery delivery, Exchange exchange) {
        return queue.noteFailure(lease, delivery)
                .chain(failures -> failures.isEmpty()
                        ? Async.item(Then.STOP)
                        : log.record(delivery, exchange)
                                .chain(() -> failures.get() < mostAttempts
                                        ? Async.item(Then.waitFor(backoff(failures.get())))
                                        : giveUp(lease, delivery)));
    }

    /** What is queued waits for the webhook to be switched on again, except an event that has now stopped it twice. */
    private Uni<Then> giveUp(DeliveryQueue.Lease lease, Delivery delivery) {
        return queue.switchOff(lease)
                .call(() -> queue.removeIfTried(delivery, 2 * mostAttempts))
                .replaceWith(Then.STOP);
    }

    private Uni<Then> stop(Uni<Boolean> switchingOff, Delivery delivery, String why) {
        return queueWhatIsOwed()
                .chain(() -> database.transaction(() -> switchingOff.call(
                        done -> done ? log.record(delivery, Exchange.notAttempted(why)) : Async.done())))
                .replaceWith(Then.STOP);
    }

    /** Nothing is queued for a webhook that is off, so the events from while it was on are read first. */
    private Uni<?> queueWhatIsOwed() {
        return feed.get().drain();
    }

    /** One second, then twice as long each time. */
    private static Duration backoff(int failures) {
        return Duration.ofSeconds((long) Math.min(Math.pow(2, failures - 1), (double) LONGEST_BACKOFF.toSeconds()));
    }
}
