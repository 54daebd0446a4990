package dev.rowhouse.actions.webhook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.LoggedEvent;
import dev.rowhouse.platform.event.RenderRequest;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives the content of a call: what the event's owner renders for the webhook's reader. */
@Singleton
final class WebhookPayloads {
    /** Of a larger event only the rows' ids are sent, so that the memory which a call takes has a bound. */
    static final int LARGEST_EVENT_BYTES = 4 << 20;

    private final Database database;

    private final ServiceClient services;

    WebhookPayloads(Database database, ServiceClient services) {
        this.database = database;

        this.services = services;
    }

    /** Empty if the event is of no concern to the reader. */
    Uni<Optional<ObjectNode>> of(WebhookReader reader, WebhookDelivery delivery) {
        WebhookEvent event = delivery.event();
        if (event.owner() == Service.ROWS && delivery.bytes() > LARGEST_EVENT_BYTES) {
            return idsOnly(reader, delivery);
        }
        return logged(delivery, reader.table().scope())
                .chain(logged -> render(reader, event, logged, RenderRequest.Purpose.WEBHOOK))
                .map(messages -> messages.filter(event::isToldBy)
                        .filter(message -> event != WebhookEvent.ROWS_UPDATED
                                || reader.caresAbout(message.path("updated_field_ids")))
                        .findFirst()
                        .map(event::contentOf));
    }

    /** For a test call: a made-up row, the table's first field, or a view that does not exist. */
    Uni<ObjectNode> sample(WebhookReader reader, WebhookEvent event) {
        Scope table = reader.table().scope();
        ObjectNode view = Json.object()
                .put("id", 0)
                .put("table_id", table.tableId())
                .put("name", "Grid")
                .put("type", "grid");
        return switch (event) {
            case ROWS_CREATED, ROWS_UPDATED -> madeUp(reader, event, "rows_updated");
            case ROWS_DELETED -> Async.item(with("row_ids", List.of(0)));
            case FIELD_CREATED, FIELD_UPDATED -> madeUp(reader, event, "field_created");
            case FIELD_DELETED -> Async.item(with("field_id", 0));
            case VIEW_CREATED, VIEW_UPDATED -> Async.item(with("view", view));
            case VIEW_DELETED -> Async.item(with("view_id", 0));
        };
    }

    private Uni<ObjectNode> madeUp(WebhookReader reader, WebhookEvent event, String type) {
        Scope table = reader.table().scope();
        return render(reader, event, LoggedEvent.madeUp(type, table, null), RenderRequest.Purpose.TEST_CALL)
                .map(messages -> event.contentOf(messages.findFirst().orElseThrow(table::missing)));
    }

    private Uni<Stream<ObjectNode>> render(
            WebhookReader reader, WebhookEvent event, LoggedEvent logged, RenderRequest.Purpose purpose) {
        return new RenderRequest(
                        logged,
                        reader.table().scope(),
                        0,
                        List.of(reader.caller().actor()),
                        purpose,
                        reader.byName())
                .sendTo(event.owner(), services)
                .map(renderings -> renderings.stream().flatMap(rendering -> rendering.messages().stream()));
    }

    /** Whoever may have a webhook is bound by no row rule, so the ids are no secret. */
    private Uni<Optional<ObjectNode>> idsOnly(WebhookReader reader, WebhookDelivery delivery) {
        Sql ids = Sql.of("""
                select array(select (item ->> 'id')::bigint from json_array_elements(rows -> 'rows') item
                    where (details ->> 'table_id')::bigint = ?)
                from actions.webhook_delivery where ? and ?""", delivery.tableId().value(), delivery.key(), isWatched(reader, delivery));
        return database.find(ids, row -> List.of(row.getArrayOfLongs(0)))
                .map(found -> found.map(rowIds ->
                        delivery.event() == WebhookEvent.ROWS_DELETED ? with("row_ids", rowIds) : truncated(rowIds)));
    }

    private static ObjectNode truncated(List<Long> rowIds) {
        return with("items", rowIds.stream().map(id -> Map.of("id", id)).toList())
                .put("truncated", true);
    }

    /** Which links changed at their other end is known only from the rows, so there any watched field will do. */
    private static Sql isWatched(WebhookReader reader, WebhookDelivery delivery) {
        return delivery.event() != WebhookEvent.ROWS_UPDATED
                        || reader.watchedFieldIds().isEmpty()
                ? Sql.TRUE
                : Sql.of(
                        """
                        exists (select from unnest(?) watched
                            where (details ->> 'table_id')::bigint <> ? or details -> 'storage_by_field' -> watched::text is not null)""",
                        Sql.ids(reader.visibleWatchedFieldIds()),
                        delivery.tableId().value());
    }

    private Uni<LoggedEvent> logged(WebhookDelivery delivery, Scope table) {
        return database.one(
                Sql.of(
                        "select logged_type, details::text, rows::text from actions.webhook_delivery where ?",
                        delivery.key()),
                row -> new LoggedEvent(
                        0,
                        row.getString(0),
                        table,
                        Actor.NOBODY,
                        LoggedEvent.unparsed(row.getString(1)),
                        LoggedEvent.unparsed(row.getString(2))));
    }

    private static ObjectNode with(String key, Object value) {
        return Json.object().putPOJO(key, value);
    }
}
