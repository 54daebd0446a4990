package dev.rowhouse.rows.read;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.web.Paging;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public final class RowReads {
    private final TableAccess tables;
    private final Database database;

    RowReads(TableAccess tables, Database database) {
        this.tables = tables;
        this.database = database;
    }

    public Uni<FoundRows> get(Caller caller, TableId id, long rowId, FieldNaming naming) {
        return tables.optimistically(caller, Operation.READ_ROW, id, table -> {
            RowShape shape = table.shape(naming);
            Sql query = Sql.of(
                    "select ? from ? r where id = ? and not trashed and ?",
                    shape.columns(),
                    table.name(),
                    rowId,
                    table.guard());
            return FoundRows.query(database, query, shape)
                    .call(found -> found.isEmpty() ? Async.failure(table.missingRows(List.of(rowId))) : Async.done());
        });
    }

    public Uni<byte[]> list(Caller caller, TableId id, FieldSelection selection, Paging paging) {
        return tables.optimistically(caller, Operation.LIST_ROWS, id, table -> {
            RowShape shape = selection.shapeFor(table);
            return FoundRows.query(database, pageAndCount(table, shape, paging), shape)
                    .map(found -> respond(found, paging));
        });
    }

    /** An empty page still gives one row, of nulls, so that the count arrives and a failed guard stands out. */
    private static Sql pageAndCount(OpenTable table, RowShape shape, Paging paging) {
        return Sql.of(
                """
                select ?, total.count from (?) total
                left join (select * from ? where not trashed order by "order", id limit ? offset ?) r on true
                where ?""",
                shape.columns(),
                RowCounts.query(table.id()),
                table.name(),
                Sql.literal(paging.size()),
                paging.offset(),
                table.guard());
    }

    private static byte[] respond(FoundRows found, Paging paging) {
        if (found.isEmpty()) {
            throw OpenTable.guardFailed();
        }
        Row first = found.rows().get(0);
        FoundRows page = first.getValue(0) == null ? new FoundRows(found.shape(), List.of()) : found;
        return page.asPage(paging, first.getLong(first.size() - 1));
    }
}
