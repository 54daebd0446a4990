package dev.rowhouse.rows.importing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.type.FieldTypes;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** What is imported: a file, or the lines of a request. Its methods run on a worker thread. */
interface ImportSource {
    /** The bodies that would create a new table's fields. */
    List<ObjectNode> newFields(FieldTypes types) throws IOException;

    /** For a table that has the {@link #newFields}. */
    ImportPlan intoNew(TableModel table);

    /** @param members users' ids by their email addresses and names, in lower case */
    ImportPlan into(TableModel table, Map<String, Long> members);
}
