package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.change.LoggedRows;
import dev.rowhouse.model.field.JsonValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a webhook can be told of, and the events of the log that each stands for. */
enum WebhookEvent {
    ROWS_CREATED("rows.created", LoggedRows.CREATED),
    ROWS_UPDATED("rows.updated", LoggedRows.UPDATED, LoggedRows.MOVED),
    ROWS_DELETED("rows.deleted", LoggedRows.DELETED),
    FIELD_CREATED("field.created", "field_created", "field_restored"),
    FIELD_UPDATED("field.updated", "field_updated"),
    FIELD_DELETED("field.deleted", "field_deleted"),
    VIEW_CREATED("view.created", "view_created"),
    VIEW_UPDATED("view.updated", "view_updated"),
    VIEW_DELETED("view.deleted", "view_deleted");

    private final String apiName;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> loggedTypes;

    WebhookEvent(String apiName, String... loggedTypes) {
        this.apiName = apiName;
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
}
