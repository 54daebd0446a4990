package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** The latest attempt at each of a webhook's latest deliveries. */
@Singleton
record CallLog(Database database, Secrets secrets) {
    static final int KEPT = 10;

    /** Newest first. What was sent with another's rights is withheld from anyone from whom something is hidden. */
    Uni<List<WebhookJson.Call>> of(long webhookId, Caller caller, Visibility visibility) {
        Sql query = Sql.of("""
                select id, event_id, event_type, called_time, called_url, case when shown then request end,
                    case when shown then response end, response_status, error
                from actions.webhook_call, lateral (select ?::boolean or reader_id = ? as shown) sight
                where webhook_id = ? order by id desc""", visibility.unrestricted(), caller.userId(), webhookId);
        return database.list(
                query,
                row -> new WebhookJson.Call(
                        row.getLong(0),
                        row.getUUID(1),
                        row.getString(2),
                        row.getOffsetDateTime(3).toInstant(),
                        row.getString(4),
                        row.getString(5) == null
                                ? null
                                : secrets.tryDecrypt(row.getString(5)).orElse(null),
                        row.getString(6),
                        row.getInteger(7),
                        row.getString(8)));
    }

    Uni<?> record(WebhookDelivery delivery, CallResult result) {
        Sql write = Sql.of(
                """
                insert into actions.webhook_call (webhook_id, id, reader_id, event_id, event_type, called_time, called_url,
                    request, response, response_status, error)
                values (?, ?, ?, ?, ?, now(), ?, ?, ?, ?, ?)""",
                delivery.webhookId(),
                delivery.id(),
                delivery.readerId(),
                delivery.eventId(),
                delivery.event().apiName(),
                delivery.target().urlWithoutPassword(),
                result.request() == null ? null : secrets.encrypt(result.request()),
                result.response(),
                result.status(),
                result.error());
        Sql makeRoom = Sql.of("""
                delete from actions.webhook_call where webhook_id = ? and id not in (
                    select id from actions.webhook_call where webhook_id = ? and id <> ? order by id desc limit ?)""", delivery.webhookId(), delivery.webhookId(), delivery.id(), Sql.literal(KEPT - 1));
        return database.execute(makeRoom).chain(() -> database.execute(write));
    }
}
