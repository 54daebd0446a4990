package dev.rowhouse.actions.webhook;

import static dev.rowhouse.platform.event.WebhookAlert.Type.WEBHOOK_ALERT;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.PublicUrl;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.WebhookAlert;
import dev.rowhouse.platform.queue.Backoff;
import dev.rowhouse.platform.queue.Lease;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Decides what follows a delivery that could not be made: a wait and another try, or switching the webhook off. */
@Singleton
final class WebhookFailures {
    private static final Backoff BACKOFF = new Backoff(Duration.ofSeconds(1), Duration.ofMinutes(10));
    private static final Duration LONGEST_FAILING = Duration.ofDays(3);
    private static final Duration WHILE_TRASHED = Duration.ofSeconds(10);

    private static final String GAVE_UP =
            "Its calls failed for three days. What was waiting is kept, and is sent when it is switched on again.";
    private static final String OVERFLOW =
            "Too many events were waiting for the receiver. They are kept, and are sent when it is switched on again.";
    private static final String NO_READER =
            "The user who set this webhook up may no longer have it. Switch it on again to take it over.";
    private static final String LOST_SECRETS =
            "Its headers and signing secret were saved by an installation with another secret key. Set them again, and switch it on.";

    private final Database database;
    private final WebhookBacklog backlog;
    private final CallLog log;
    private final EventLog events;
    private final PublicUrl publicUrl;
    private final int failuresBeforeMail;

    /** Looked up late, because the feed's consumers lead back here. */
    private final Instance<EventFeed> feed;

    WebhookFailures(
            Database database,
            WebhookBacklog backlog,
            CallLog log,
            EventLog events,
            PublicUrl publicUrl,
            Instance<EventFeed> feed,
            @ConfigProperty(name = "rowhouse.webhook-attempts", defaultValue = "9") int failuresBeforeMail) {
        this.database = database;
        this.backlog = backlog;
        this.log = log;
        this.feed = feed;
        this.events = events;
        this.publicUrl = publicUrl;
        this.failuresBeforeMail = failuresBeforeMail;
    }

    Uni<Duration> afterFailure(Lease lease, WebhookDelivery delivery, CallResult result) {
        return database.transaction(() -> backlog.noteFailure(lease, delivery)
                        .call(noted -> noted.isEmpty() ? Async.done() : record(delivery, result, noted.get())))
                .chain(noted -> noted.isEmpty() ? Async.item(Duration.ZERO) : waitOrGiveUp(lease, noted.get()));
    }

    /** Another service would not give the content. Its being down is not the webhook's failure. */
    Uni<Duration> afterRefusal(Lease lease, WebhookDelivery delivery, RowhouseException refusal) {
        if (Errors.isNotFound(refusal)) {
            return Async.item(WHILE_TRASHED);
        }
        if (refusal.code() == ErrorCode.ERROR_SERVICE_UNAVAILABLE) {
            return Async.failure(refusal);
        }
        return refusal.code() == ErrorCode.ERROR_USER_NOT_IN_GROUP
                        || refusal.code().status() == Response.Status.UNAUTHORIZED.getStatusCode()
                ? stop(lease, backlog.switchOffWithoutReader(lease, delivery, NO_READER), logging(delivery, NO_READER))
                : afterFailure(
                        lease,
                        delivery,
                        CallResult.notAttempted("The event could not be prepared: " + refusal.getMessage()));
    }

    Uni<Duration> afterLostSecrets(Lease lease, WebhookDelivery delivery) {
        return stop(lease, backlog.switchOff(lease, LOST_SECRETS), logging(delivery, LOST_SECRETS));
    }

    Uni<Duration> afterOverflow(Lease lease) {
        return stop(lease, backlog.switchOffOverfull(lease, OVERFLOW), Async::done);
    }

    private Uni<?> record(WebhookDelivery delivery, CallResult result, WebhookBacklog.Failures failures) {
        return log.record(delivery, result)
                .call(() -> failures.inARow() == failuresBeforeMail ? alert(delivery.webhookId()) : Async.done());
    }

    private Uni<Duration> waitOrGiveUp(Lease lease, WebhookBacklog.Failures failures) {
        return failures.lasted().compareTo(LONGEST_FAILING) < 0
                ? Async.item(BACKOFF.after(failures.inARow()))
                : stop(lease, backlog.switchOff(lease, GAVE_UP), Async::done);
    }

    private Supplier<Uni<?>> logging(WebhookDelivery delivery, String why) {
        return () -> log.record(delivery, CallResult.notAttempted(why));
    }

    /** Nothing is queued for a webhook that is off, so the events from while it was on are read first. */
    private Uni<Duration> stop(Lease lease, Uni<Boolean> switchingOff, Supplier<Uni<?>> alongWithIt) {
        return feed.get()
                .drain()
                .chain(() -> database.transaction(
                        () -> switchingOff.call(done -> done ? alert(lease.id()).call(alongWithIt) : Async.done())))
                .replaceWith(Duration.ZERO);
    }

    /** By an event, so that the mail is owed exactly if the transaction commits. */
    private Uni<Void> alert(long webhookId) {
        Sql state = Sql.of(
                "select table_id, name, reader_id, coalesce(site, ?), off_reason from actions.webhook where id = ?",
                publicUrl.current(),
                webhookId);
        return database.one(
                        state,
                        row -> new WebhookAlert(
                                row.getLong(0), row.getString(1), row.getLong(2), row.getString(3), row.getString(4)))
                .chain(alert -> events.append(Caller.of(Actor.nobody()), Event.of(WEBHOOK_ALERT, null, alert)));
    }
}
