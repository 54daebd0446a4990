package dev.rowhouse.model.change;

import dev.rowhouse.model.id.TableId;
import java.util.List;

/**
 * Which of a table's trash entries for rows a caller may see. rows-service answers a GET of {@link #path}.
 *
 * @param all whether every one
 * @param itemIds otherwise, the ids of those {@code row} and {@code rows} items whose rows are all in sight
 * @param names whether the rows' primary values may be shown
 */
public record VisibleTrash(boolean all, List<Long> itemIds, boolean names) {
    public static String path(TableId table) {
        return "/internal/rows/" + table + "/trash";
    }
}
