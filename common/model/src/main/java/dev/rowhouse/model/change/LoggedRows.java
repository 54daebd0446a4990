package dev.rowhouse.model.change;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.TableId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An event about rows, as it stands in the log. Only rows-service reads {@code rows}; it renders them for readers at
 * {@link #RENDER_PATH}, and answers with an array of {@link RowStates}.
 */
public record LoggedRows(String type, JsonNode details, JsonNode rows) {
    public static final String RENDER_PATH = "/internal/rows/render";

    public static final String CREATED = "rows_created";
    public static final String UPDATED = "rows_updated";
    public static final String DELETED = "rows_deleted";
    public static final String MOVED = "row_moved";
    public static final Set<String> TYPES = Set.of(CREATED, UPDATED, DELETED, MOVED);

    /** A key in the details of an event that is one of many. Open pages are told to reload instead, once. */
    public static final String BULK = "bulk";

    /** A key in the details of an event whose cells rows-service is to make up. */
    public static final String SAMPLE = "sample";

    /** The same as {@link #ofBlankRow}, with made-up cells. */
    public static LoggedRows ofSampleRow(TableId table) {
        LoggedRows blank = ofBlankRow(table);
        return new LoggedRows(CREATED, blank.details().<ObjectNode>deepCopy().put(SAMPLE, true), blank.rows());
    }

    /** The creation of an empty row with the id 0, for trying a webhook. */
    public static LoggedRows ofBlankRow(TableId table) {
        ObjectNode rows = Json.object();
        rows.putArray("storage");
        rows.putObject("links");
        rows.putArray("rows").addObject().put("id", 0).put("order", "1.00000000000000000000");
        return new LoggedRows(CREATED, Json.object().put("table_id", table.value()), rows);
    }

    /**
     * @param tableId the event's own table, or one of its {@code linked_table_ids}
     * @param readers actors, or null to have nothing hidden. One who has a visit gets that shared view.
     * @param byName whether rows are keyed by the fields' names
     */
    public record Request<A>(
            TableId tableId, LoggedRows event, @Nullable List<A> readers, boolean byName) {}
}
