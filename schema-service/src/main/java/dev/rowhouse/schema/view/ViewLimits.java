package dev.rowhouse.schema.view;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.schema.catalog.StoredView;
import java.util.List;

/** Refuses what would take a view, or a table's views, past a limit. */
public final class ViewLimits {
    private ViewLimits() {}

    public static void check(long count, int most, String holder, String things) {
        Limits.check(ErrorCode.ERROR_VIEW_LIMIT_EXCEEDED, count, most, holder, things);
    }

    public static void checkLength(String json) {
        check(json.length(), Limits.VIEW_SETTINGS_LENGTH, "A view", "characters of these settings");
    }

    static void checkRoomAmong(List<StoredView> views) {
        check(views.size() + 1L, Limits.VIEWS_PER_TABLE, "A table", "views");
    }
}
