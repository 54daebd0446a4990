package dev.rowhouse.rows.read;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.order.Ordering;
import dev.rowhouse.model.order.Position;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.web.QueryParameters;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;

/** Finds the row next to a row, by seeking in the order as a cursor does. */
@Singleton
public record AdjacentRows(TableAccess tables, RowQueries queries, RowPages pages, Database database) {
    /** Finds nothing at either end. The given row need not pass the filters: it has a place in the order all the same. */
    public Uni<FoundRows> find(Caller caller, TableId id, long rowId, FieldNaming naming, MultiMap parameters) {
        boolean previous = QueryParameters.strictFlag("previous", parameters.get("previous"));
        return tables.optimistically(caller, Operation.LIST_ROWS, id, RowQueries.viewId(parameters), table -> {
            RowQuery query = queries.parseWithView(parameters, table, naming);
            Ordering ordering = previous ? query.ordering().reversed() : query.ordering();
            RowShape shape = table.versioned(table.shape(naming));
            return pages.limited(() -> position(table, ordering, rowId)
                    .chain(position ->
                            FoundRows.query(database, firstAfter(table, query, ordering, position, shape), shape)));
        });
    }

    /** Its guard covers the statement that follows too, since the transaction then holds the table against changes. */
    private Uni<Position> position(OpenTable table, Ordering ordering, long rowId) {
        Sql query = Sql.of("select ? from ? and ?", ordering.selectKeys(), table.row(rowId), table.guard());
        return database.find(query, row -> Position.of(rowId, row.getString(0)))
                .map(found -> found.orElseThrow(() -> table.missingRow(rowId)));
    }

    private static Sql firstAfter(
            OpenTable table, RowQuery query, Ordering ordering, Position position, RowShape shape) {
        return Sql.of(
                "select ? from (?) r",
                shape.columns(),
                RowPages.firstIn(ordering.after(position), table, query, ordering, 1));
    }
}
