package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.UUID;

/**
 * An event that is next for its webhook, with the webhook's present settings.
 *
 * @param bytes the size of the event as it was logged
 */
record WebhookDelivery(
        long id,
        UUID eventId,
        WebhookEvent event,
        int bytes,
        long webhookId,
        TableId tableId,
        long readerId,
        boolean byName,
        List<Long> watchedFieldIds,
        WebhookTarget target) {
    static final Sql COLUMNS = Sql.of("""
            d.id, d.event_id, d.event_type, d.bytes, w.id, w.table_id, w.reader_id, w.use_user_field_names,
            w.watched_field_ids, w.request_method, w.url, w.headers, w.signing_secret""");

    static WebhookDelivery read(Row row, Secrets secrets) {
        return new WebhookDelivery(
                row.getLong(0),
                row.getUUID(1),
                WebhookEvent.named(row.getString(2)),
                row.getInteger(3),
                row.getLong(4),
                new TableId(row.getLong(5)),
                row.getLong(6),
                row.getBoolean(7),
                List.of(row.getArrayOfLongs(8)),
                WebhookTarget.stored(
                        row.getString(9), row.getString(10), row.getString(11), row.getString(12), secrets));
    }

    Caller reader() {
        return Caller.of(Actor.unattended(readerId));
    }

    /** Holds for its row of {@code actions.webhook_delivery}. */
    Sql key() {
        return Sql.of("webhook_id = ? and id = ?", webhookId, id);
    }
}
