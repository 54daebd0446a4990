package dev.rowhouse.rows.trash;

import dev.rowhouse.model.change.VisibleTrash;
import dev.rowhouse.model.field.BlankField;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Tells trash-service which of a table's deleted rows a caller may know of. */
@Singleton
@Path("/internal/rows/{tableId}/trash")
public final class VisibleTrashResource {
    private final TableAccess tables;
    private final Database database;

    VisibleTrashResource(TableAccess tables, Database database) {
        this.tables = tables;
        this.database = database;
    }

    @GET
    public Uni<VisibleTrash> visibleTrash(@RestPath long tableId) {
        return tables.inTransaction(Caller.current(), Operation.LIST_ROWS, new TableId(tableId), table -> {
            boolean names = !table.model().primaryField().equals(BlankField.INSTANCE);
            if (table.model().restriction().rows().isAll()) {
                return Async.item(new VisibleTrash(true, List.of(), names));
            }
            Sql query = Sql.of(
                    "select first_row_id from rows.deletion where table_id = ? and ?",
                    tableId,
                    RowTrash.allVisible(table));
            return database.list(query, row -> row.getLong(0)).map(ids -> new VisibleTrash(false, ids, names));
        });
    }
}
