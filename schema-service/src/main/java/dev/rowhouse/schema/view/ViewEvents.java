package dev.rowhouse.schema.view;

import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Scope;
import org.jspecify.annotations.Nullable;

/** An event about a view holds what was there before and after, which is all that taking it back needs. */
public final class ViewEvents {
    private ViewEvents() {}

    private record Details(
            long tableId,
            long viewId,
            @Nullable Object before,
            @Nullable Object after) {}

    public static Event of(String type, Scope scope, StoredView view, @Nullable Object before, @Nullable Object after) {
        return Event.of(type, scope.workspaceId(), new Details(view.tableId, view.id, before, after))
                .in(new Scope(scope.workspaceId(), scope.databaseId(), scope.tableId(), 0));
    }
}
