package dev.rowhouse.rows.write;

import dev.rowhouse.model.id.TableId;
import java.util.List;

/** Some rows of a table: the params of creating and of deleting them. */
public record TableRows(TableId tableId, List<Long> rowIds) {
    public TableRows {
        rowIds = rowIds.stream().sorted().toList();
    }
}
