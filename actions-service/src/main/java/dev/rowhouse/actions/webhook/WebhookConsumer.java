package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventConsumer;
import dev.rowhouse.platform.queue.QueueRunner;
import dev.rowhouse.platform.trash.Purged;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Queues a delivery for each webhook that wants an event, in the transaction that marks the event as seen. */
@Singleton
record WebhookConsumer(Database database, QueueRunner queues) implements EventConsumer {
    private static final Sql NAMES = Sql.json(WebhookEvent.byLoggedType());

    @Override
    public String name() {
        return "webhooks";
    }

    /** While the tenant has no webhook, no event is even read. */
    @Override
    public Uni<Void> apply(Sql events) {
        return database.execute(Sql.of("select from actions.webhook limit 1"))
                .call(found -> found == 0 ? Async.done() : forgetPurged(events).chain(() -> enqueue(events)))
                .replaceWithVoid();
    }

    private Uni<Integer> forgetPurged(Sql events) {
        return database.execute(Sql.of(
                "delete from actions.webhook where table_id in (select id from (?) purged where type = 'table')",
                Purged.among(events)));
    }

    /** To the table at the other end of a link, any change to the link is an update of its rows. */
    private Uni<Integer> enqueue(Sql events) {
        Sql insert = Sql.of("""
                with named as materialized (
                    select id, type, ? ->> type as name, details, rows from (?) event where ? ->> type is not null),
                told as (
                    select named.*, reached.* from named,
                        json_to_record(details) as about(table_id bigint, linked_table_ids bigint[], webhooks boolean),
                        lateral (select about.table_id, name as event_type
                            union select linked, ?::text from unnest(linked_table_ids) linked where linked <> about.table_id) reached
                    where webhooks is not false)
                insert into actions.webhook_delivery (webhook_id, event_type, logged_type, details, rows, bytes)
                select webhook.id, event_type, type, details, rows, octet_length(details::text) + coalesce(octet_length(rows::text), 0)
                from told join actions.webhook on webhook.table_id = told.table_id
                where active and (include_all_events or event_type = any(events))
                order by told.id for key share of webhook""", NAMES, events, NAMES, WebhookEvent.ROWS_UPDATED.apiName());
        return database.execute(insert).invoke(queued -> {
            if (queued > 0) {
                queues.wake(WebhookQueue.class);
            }
        });
    }
}
