package dev.rowhouse.schema.view;

import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.CatalogEntity;
import dev.rowhouse.schema.catalog.StoredView;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An event about a view holds what was there before and after, whoever made the change and whatever is hidden from
 * them.
 */
public final class ViewEvents {

    private ViewEvents() {}

    private record Details(
            long tableId,
            long viewId,
            @Nullable Object before,
            @Nullable Object after) {}

    public static Event of(String type, Scope scope, StoredView view, @Nullable Object before, @Nullable Object after) {
        return Event.of(type, scope.workspaceId(), new Details(view.tableId, view.id, before, after))
                .in(scope.ofTable(scope.table()));
    }

    public static Action inView(ActionType<?> type, Scope scope, StoredView view) {
        return Action.inView(type, scope, view.id).about(view.name);
    }

    static Action inTable(ActionType<?> type, Scope scope, StoredView view) {
        return Action.inTable(type, scope).about(view.name);
    }

    static Event created(Scope scope, View view) {
        return of("view_created", scope, view.stored(), null, ViewJson.of(view.whole()));
    }

    static Event reordered(Scope scope, List<StoredView> all) {
        List<Long> order = CatalogEntity.idsInOrder(all);
        return Event.of("views_reordered", scope.workspaceId(), Map.of("table_id", scope.tableId(), "view_ids", order))
                .in(scope);
    }
}
