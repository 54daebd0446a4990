package dev.rowhouse.rows.trash;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.rows.write.TableRows;
import java.util.List;

/** Rows that go to the trash together and come back together: one row, or a batch. */
public record Deletion(TableRows rows, boolean batch) {
    static final String ROW = "row";
    static final String BATCH = "rows";

    TableId table() {
        return rows.tableId();
    }

    List<Long> ids() {
        return rows.rowIds();
    }

    TrashItem item() {
        return new TrashItem(batch ? BATCH : ROW, ids().get(0), table().value());
    }
}
