package dev.rowhouse.actions.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.platform.service.Service;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a webhook can be told of, the service that renders it, and the events of the log that it stands for. */
enum WebhookEvent {
    ROWS_CREATED("rows.created", Service.ROWS, "rows_created"),
    ROWS_UPDATED("rows.updated", Service.ROWS, "rows_updated", "row_moved"),
    ROWS_DELETED("rows.deleted", Service.ROWS, "rows_deleted"),
    FIELD_CREATED("field.created", Service.SCHEMA, "field_created", "field_restored"),
    FIELD_UPDATED("field.updated", Service.SCHEMA, "field_updated"),
    FIELD_DELETED("field.deleted", Service.SCHEMA, "field_deleted"),
    VIEW_CREATED("view.created", Service.SCHEMA, "view_created"),
    VIEW_UPDATED("view.updated", Service.SCHEMA, "view_updated"),
    VIEW_DELETED("view.deleted", Service.SCHEMA, "view_deleted");

    private final String apiName;
    private final Service owner;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> loggedTypes;

    WebhookEvent(String apiName, Service owner, String... loggedTypes) {
        this.apiName = apiName;
        this.owner = owner;
        this.loggedTypes = List.of(loggedTypes);
    }

    static WebhookEvent named(@Nullable String name) {
        return Stream.of(values())
                .filter(event -> event.apiName.equals(name))
                .findFirst()
                .orElseThrow(() -> JsonValues.notAChoice(
                        Stream.of(values()).map(WebhookEvent::apiName).toList()));
    }

    /** The API's name for each type of logged event that has one. */
    static Map<String, String> byLoggedType() {
        Map<String, String> names = new HashMap<>();
        Stream.of(values()).forEach(event -> event.loggedTypes.forEach(type -> names.put(type, event.apiName)));
        return names;
    }

    String apiName() {
        return apiName;
    }

    Service owner() {
        return owner;
    }

    /** Messages are named like events. An edit can also have one that says a row came or went, which is not this. */
    boolean isToldBy(JsonNode message) {
        return loggedTypes.contains(message.path("type").asText());
    }

    /** The keys of a call that belong to this type, from the owner's message. */
    ObjectNode contentOf(JsonNode message) {
        ObjectNode content = Json.object();
        JsonNode before = message.path("rows_before_update");
        return switch (this) {
            case ROWS_CREATED -> content.set("items", message.get("rows"));
            // At the other end of a link there are no earlier states.
            case ROWS_UPDATED ->
                (before.isEmpty()
                                ? content.put("total_count", message.get("rows").size())
                                : content.<ObjectNode>set("old_items", before))
                        .set("items", message.get("rows"));
            case ROWS_DELETED -> content.set("row_ids", message.get("row_ids"));
            case FIELD_CREATED, FIELD_UPDATED -> content.set("field", message.get("field"));
            case FIELD_DELETED -> content.set("field_id", message.get("field_id"));
            case VIEW_CREATED, VIEW_UPDATED -> content.set("view", message.get("view"));
            case VIEW_DELETED -> content.set("view_id", message.get("view_id"));
        };
    }
}
