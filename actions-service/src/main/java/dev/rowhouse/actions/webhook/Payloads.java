package dev.rowhouse.actions.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.change.LoggedRows;
import dev.rowhouse.model.change.RowStates;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the content of a call: the keys that belong to its type of event, with nothing that is hidden from its reader. */
@Singleton
final class Payloads {
    /** Of a larger event only the rows' ids are sent, so that the memory which a call takes has a bound. */
    static final int LARGEST_EVENT_BYTES = 4 << 20;

    private final Database database;
    private final Descriptions descriptions;
    private final ServiceClient services;

    Payloads(Database database, Descriptions descriptions, ServiceClient services) {
        this.database = database;
        this.descriptions = descriptions;
        this.services = services;
    }

    /** Empty if the event is of no concern to the audience. */
    Uni<Optional<ObjectNode>> of(Audience audience, Delivery delivery) {
        return switch (delivery.event()) {
            case ROWS_CREATED, ROWS_UPDATED, ROWS_DELETED ->
                delivery.bytes() > LARGEST_EVENT_BYTES
                        ? idsOnly(audience, delivery)
                        : rowEvent(delivery).chain(logged -> rows(audience, delivery.event(), logged));
            case FIELD_CREATED, FIELD_UPDATED, FIELD_DELETED ->
                details(delivery)
                        .chain(details -> field(audience, delivery.event(), (ObjectNode) details.required("field")));
            case VIEW_CREATED, VIEW_UPDATED, VIEW_DELETED ->
                details(delivery)
                        .chain(details -> view(audience, delivery.event(), details))
                        .map(Optional::of);
        };
    }

    /** For a test call: a made-up row, the table's first field, or a view that does not exist. */
    Uni<ObjectNode> sample(Audience audience, WebhookEvent event) {
        long field = audience.table().fieldIds().stream().findFirst().orElse(0L);
        Scope table = audience.table().scope();
        ObjectNode view = Json.object()
                .put("id", 0)
                .put("table_id", table.tableId())
                .put("name", "Grid")
                .put("type", "grid");
        return switch (event) {
            case ROWS_CREATED ->
                madeUp(audience, LoggedRows.ofSampleRow(table.table())).map(rows -> with("items", rows));
            case ROWS_UPDATED ->
                sample(audience, WebhookEvent.ROWS_CREATED)
                        .chain(content -> madeUp(audience, LoggedRows.ofBlankRow(table.table()))
                                .map(rows -> content.putPOJO("old_items", rows)));
            case ROWS_DELETED -> Async.item(with("row_ids", List.of(0)));
            case FIELD_CREATED, FIELD_UPDATED ->
                descriptions.field(audience.reader(), field).map(found -> with("field", found));
            case FIELD_DELETED -> Async.item(with("field_id", 0));
            case VIEW_CREATED, VIEW_UPDATED -> Async.item(with("view", view));
            case VIEW_DELETED -> Async.item(with("view_id", 0));
        };
    }

    private Uni<List<JsonNode>> madeUp(Audience audience, LoggedRows creation) {
        return render(audience, creation)
                .map(states -> states.map(RowStates::created).orElse(List.of()));
    }

    private Uni<Optional<ObjectNode>> rows(Audience audience, WebhookEvent event, LoggedRows logged) {
        return render(audience, logged)
                .map(found -> found.flatMap(states -> switch (event) {
                    case ROWS_CREATED -> ifAny("items", states.created());
                    case ROWS_DELETED ->
                        ifAny(
                                "row_ids",
                                states.deleted().stream()
                                        .map(row -> row.get("id"))
                                        .toList());
                    default -> updated(states).filter(content -> audience.caresAbout(states.updatedFieldIds()));
                }));
    }

    /** At the other end of a link there are no earlier states. */
    private static Optional<ObjectNode> updated(RowStates states) {
        return ifAny("items", states.updated())
                .map(content -> states.before().isEmpty()
                        ? content.put("total_count", states.updated().size())
                        : content.putPOJO("old_items", states.before()));
    }

    private Uni<Optional<RowStates>> render(Audience audience, LoggedRows logged) {
        var request = new LoggedRows.Request<>(
                audience.table().scope().table(),
                logged,
                List.of(audience.reader().actor()),
                audience.byName());
        return services.ask(audience.reader(), Service.ROWS, LoggedRows.RENDER_PATH, request, RowStates[].class)
                .map(states -> Stream.of(states).findFirst());
    }

    /** Whoever may have a webhook is bound by no row rule, so the ids are no secret. */
    private Uni<Optional<ObjectNode>> idsOnly(Audience audience, Delivery delivery) {
        Sql ids = Sql.of("""
                select array(select (item ->> 'id')::bigint from json_array_elements(rows -> 'rows') item
                    where (details ->> 'table_id')::bigint = ?)
                from actions.webhook_delivery where ? and ?""", delivery.tableId().value(), delivery.key(), isWatched(audience, delivery));
        return database.find(ids, row -> List.of(row.getArrayOfLongs(0)))
                .map(found -> found.map(rows -> delivery.event() == WebhookEvent.ROWS_DELETED
                        ? with("row_ids", rows)
                        : with(
                                        "items",
                                        rows.stream()
                                                .map(id -> Map.of("id", id))
                                                .toList())
                                .put("truncated", true)));
    }

    /** Which links changed at their other end is known only from the rows, so there any watched field will do. */
    private static Sql isWatched(Audience audience, Delivery delivery) {
        return delivery.event() != WebhookEvent.ROWS_UPDATED
                        || audience.watchedFieldIds().isEmpty()
                ? Sql.TRUE
                : Sql.of(
                        """
                        exists (select from unnest(?) watched
                            where (details ->> 'table_id')::bigint <> ? or details -> 'storage_by_field' -> watched::text is not null)""",
                        Sql.ids(audience.visibleWatchedFieldIds()),
                        delivery.tableId().value());
    }

    /** The field as the event has it, completed with what the API says of it now, unless it has been converted since. */
    private Uni<Optional<ObjectNode>> field(Audience audience, WebhookEvent event, ObjectNode logged) {
        long id = logged.required("id").asLong();
        Scope table = audience.table().scope();
        long target = logged.path("options").path("link_row_table_id").asLong(table.tableId());
        Visibility visibility = audience.table().visibility();
        if (!visibility.sees(table.ofField(new FieldId(id))) || !visibility.sees(table.ofTable(new TableId(target)))) {
            return Async.item(Optional.empty());
        }
        if (event == WebhookEvent.FIELD_DELETED) {
            return Async.item(Optional.of(with("field_id", id)));
        }
        ObjectNode then = logged.withObjectProperty("options").deepCopy().put("table_id", table.tableId());
        then.setAll(logged.deepCopy().retain("id", "name", "type", "primary"));
        return descriptions
                .field(audience.reader(), id)
                .map(now -> now.path("type").equals(logged.get("type")) ? now.setAll(then) : then)
                .map(field -> Optional.of(with("field", field)));
    }

    /** The view as the event has it. Its settings can name fields, so a reader from whom some are hidden gets today's. */
    private Uni<ObjectNode> view(Audience audience, WebhookEvent event, JsonNode details) {
        long id = details.required("view_id").asLong();
        if (event == WebhookEvent.VIEW_DELETED) {
            return Async.item(with("view_id", id));
        }
        JsonNode then = details.path("after");
        return then.has("type") && audience.table().visibility().unrestricted()
                ? Async.item(with("view", then))
                : descriptions
                        .view(audience.reader(), id)
                        .map(now -> with(
                                "view",
                                now.put("id", id)
                                        .put(
                                                "table_id",
                                                audience.table().scope().tableId())));
    }

    private Uni<JsonNode> details(Delivery delivery) {
        return database.one(
                Sql.of("select details::text from actions.webhook_delivery where ?", delivery.key()),
                row -> Json.read(row.getString(0), JsonNode.class));
    }

    /** The rows are only passed on, so they are not parsed. */
    private Uni<LoggedRows> rowEvent(Delivery delivery) {
        return database.one(
                Sql.of(
                        "select logged_type, details::text, coalesce(rows::text, 'null') from actions.webhook_delivery where ?",
                        delivery.key()),
                row -> new LoggedRows(row.getString(0), raw(row.getString(1)), raw(row.getString(2))));
    }

    private static JsonNode raw(String json) {
        return JsonNodeFactory.instance.rawValueNode(new RawValue(json));
    }

    private static Optional<ObjectNode> ifAny(String key, List<JsonNode> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(with(key, values));
    }

    private static ObjectNode with(String key, Object value) {
        return Json.object().putPOJO(key, value);
    }
}
