package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.queue.Lease;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** Each webhook's deliveries, in order. One stays until its call has been answered, so a crash repeats at most that one. */
@Singleton
record WebhookBacklog(Database database, Secrets secrets) {
    static final int LONGEST_BACKLOG = 100_000;
    static final long LARGEST_BACKLOG_BYTES = 1L << 30;

    /** Renewed just before each call, which it must outlast. */
    static final Duration LEASE = WebhookClient.TIME_LIMIT.plusSeconds(5);

    record Failures(int inARow, Duration lasted) {}

    Uni<Optional<WebhookDelivery>> next(Lease lease) {
        return database.find(
                Sql.of("""
                        select ? from (select * from actions.webhook where ? and active) w,
                            lateral (select * from actions.webhook_delivery where webhook_id = w.id order by id limit 1) d""", WebhookDelivery.COLUMNS, lease.isHeld()), row -> WebhookDelivery.read(row, secrets));
    }

    Uni<Boolean> isOverfull(Lease lease) {
        return database.one(
                Sql.of(
                        """
                        select count(*) > ? or coalesce(sum(bytes), 0) > ? from (
                            select bytes from actions.webhook_delivery
                            where webhook_id = ? and id > (select counted_after from actions.webhook where id = ?) limit ?) waiting""",
                        Sql.literal(LONGEST_BACKLOG),
                        Sql.literal(LARGEST_BACKLOG_BYTES),
                        lease.id(),
                        lease.id(),
                        Sql.literal(LONGEST_BACKLOG + 1L)),
                row -> row.getBoolean(0));
    }

    Uni<Long> countWaiting(long webhookId) {
        return database.one(
                Sql.of("select count(*) from actions.webhook_delivery where webhook_id = ?", webhookId),
                row -> row.getLong(0));
    }

    /** False if the lease has passed to another, or the webhook has been switched off or deleted. */
    Uni<Boolean> renew(Lease lease) {
        return update(lease, Sql.of("due_on = ?", Lease.fromNow(LEASE)), Sql.of("active"));
    }

    /** Ends the wait before a retry, but not a lease. */
    Uni<Integer> endWait(long webhookId) {
        return database.execute(
                Sql.of("update actions.webhook set due_on = now() where id = ? and lease is null", webhookId));
    }

    Uni<Integer> remove(WebhookDelivery delivery) {
        return database.execute(Sql.of("delete from actions.webhook_delivery where ?", delivery.key()));
    }

    Uni<Integer> skip(long webhookId, UUID eventId) {
        return database.execute(Sql.of(
                "delete from actions.webhook_delivery where webhook_id = ? and event_id = ?", webhookId, eventId));
    }

    Uni<Boolean> noteSuccess(Lease lease) {
        return update(lease, Sql.of("failed_triggers = 0, failing_since = null"), Sql.TRUE);
    }

    /** Gives the failures in a row with this one; nothing if the lease is lost. */
    Uni<Optional<Failures>> noteFailure(Lease lease, WebhookDelivery delivery) {
        Sql count = Sql.of("""
                update actions.webhook set failed_triggers = failed_triggers + 1, failing_since = coalesce(failing_since, now())
                where ? returning failed_triggers, extract(epoch from now() - failing_since)::bigint""", lease.isHeld());
        return database.find(count, row -> new Failures(row.getInteger(0), Duration.ofSeconds(row.getLong(1))))
                .call(() -> database.execute(
                        Sql.of("update actions.webhook_delivery set attempts = attempts + 1 where ?", delivery.key())));
    }

    Uni<Boolean> switchOff(Lease lease, String why) {
        return update(lease, off(why), Sql.of("active"));
    }

    /** Also frees the webhook for whoever switches it on next, unless someone has taken it over meanwhile. */
    Uni<Boolean> switchOffWithoutReader(Lease lease, WebhookDelivery delivery, String why) {
        return update(lease, Sql.of("?, reader_id = 0", off(why)), Sql.of("reader_id = ?", delivery.readerId()));
    }

    /** What is waiting stays, and does not stop the webhook a second time. */
    Uni<Boolean> switchOffOverfull(Lease lease, String why) {
        Sql change = Sql.of(
                "?, counted_after = (select coalesce(max(id), 0) from actions.webhook_delivery where webhook_id = webhook.id)",
                off(why));
        return update(lease, change, Sql.of("active"));
    }

    private static Sql off(String why) {
        return Sql.of("active = false, off_reason = ?", why);
    }

    private Uni<Boolean> update(Lease lease, Sql change, Sql condition) {
        return database.execute(Sql.of("update actions.webhook set ? where ? and ?", change, lease.isHeld(), condition))
                .map(changed -> changed > 0);
    }
}
