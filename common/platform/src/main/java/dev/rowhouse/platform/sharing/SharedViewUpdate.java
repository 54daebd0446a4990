package dev.rowhouse.platform.sharing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.event.LoggedEvent;
import dev.rowhouse.platform.event.Rendering;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a shared view's page shows from now on, and what tells it so. schema-service answers a {@link Request}.
 *
 * @param info as {@code public/info} has it
 */
public record SharedViewUpdate(JsonNode info, List<ObjectNode> messages) {
    public static final String PATH = "/internal/shared-views/";

    /**
     * @param event null for a page that is being opened
     * @param shown the page's {@code info} so far
     */
    public record Request(@Nullable LoggedEvent event, JsonNode shown) {}

    public static ObjectNode reloadRows(String slug) {
        return Rendering.message("force_view_rows_refresh").put("view_id", slug);
    }
}
