package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.view.part.Part;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An event about a view holds what was there before and after, whoever made the change and whatever is hidden from
 * them.
 */
public record ViewEvent(long tableId, long viewId, JsonNode before, JsonNode after) {
    public enum Type implements EventType<ViewEvent> {
        VIEW_CREATED,
        VIEW_UPDATED,
        VIEW_DELETED,
        VIEW_FIELD_OPTIONS_UPDATED;

        @Override
        public Broadcast broadcast() {
            return this == VIEW_CREATED
                    ? Broadcast.of(Service.SCHEMA, Channel.TABLE)
                    : Broadcast.of(Service.SCHEMA, Channel.TABLE, Channel.SHARED_VIEWS);
        }
    }

    /** For a filter, a sort or another part. What was deleted is a list: the part, then whatever was inside it. */
    public enum PartType implements EventType<ViewEvent> {
        VIEW_FILTER_CREATED,
        VIEW_FILTER_UPDATED,
        VIEW_FILTER_DELETED,
        VIEW_FILTER_GROUP_CREATED,
        VIEW_FILTER_GROUP_UPDATED,
        VIEW_FILTER_GROUP_DELETED,
        VIEW_SORT_CREATED,
        VIEW_SORT_UPDATED,
        VIEW_SORT_DELETED,
        VIEW_GROUP_BY_CREATED,
        VIEW_GROUP_BY_UPDATED,
        VIEW_GROUP_BY_DELETED,
        VIEW_DECORATION_CREATED,
        VIEW_DECORATION_UPDATED,
        VIEW_DECORATION_DELETED;

        public enum Change {
            CREATED,
            UPDATED,
            DELETED
        }

        static PartType of(Part part, Change change) {
            return valueOf(part.kind().name().toUpperCase(Locale.ROOT) + "_" + change);
        }

        public String kind() {
            return key().substring(0, name().lastIndexOf('_'));
        }

        public Change change() {
            return Change.valueOf(name().substring(kind().length() + 1));
        }

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.SCHEMA, Channel.TABLE, Channel.SHARED_VIEWS);
        }
    }

    public static Event of(
            EventType<ViewEvent> type, Scope scope, StoredView view, @Nullable Object before, @Nullable Object after) {
        return Event.of(
                        type,
                        scope.workspaceId(),
                        new ViewEvent(view.tableId, view.id, Json.tree(before), Json.tree(after)))
                .in(scope.ofTable(scope.table()));
    }

    public static Event partCreated(Scope scope, View view, Part part) {
        return of(PartType.of(part, PartType.Change.CREATED), scope, view.stored(), null, part.toJson());
    }

    public static Event partUpdated(Scope scope, View view, Part before, Part after) {
        return of(PartType.of(after, PartType.Change.UPDATED), scope, view.stored(), before.toJson(), after.toJson());
    }

    public static Event partsDeleted(Scope scope, View view, List<Part> parts) {
        List<ObjectNode> before = parts.stream().map(Part::toJson).toList();
        return of(PartType.of(parts.get(0), PartType.Change.DELETED), scope, view.stored(), before, null);
    }

    public static Action inView(ActionType<?> type, Scope scope, StoredView view) {
        return Action.inView(type, scope, view.id).about(view.name);
    }

    static Action inTable(ActionType<?> type, Scope scope, StoredView view) {
        return Action.inTable(type, scope).about(view.name);
    }

    static Event created(Scope scope, View view) {
        return of(Type.VIEW_CREATED, scope, view.stored(), null, ViewJson.of(view.whole()));
    }
}
