package dev.rowhouse.schema.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.ScopeColumns;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.UserTable;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Reads tables, as far as the caller sees them. */
@Singleton
public record Tables(Database database, Catalog catalog) {
    private static final ScopeColumns COLUMNS = ScopeColumns.ofTables("a.id", "t.id");

    Uni<List<TableJson>> list(Caller caller, long applicationId) {
        return catalog.application(caller, Operation.LIST_TABLES, applicationId)
                .chain(place -> inSight(List.of(place.workspace()), Sql.of("a.id = ?", applicationId)));
    }

    Uni<TableJson> get(Caller caller, TableId id) {
        return catalog.table(caller, Operation.READ_TABLE, id).chain(this::describe);
    }

    /** The place's table. Changes to its entity must have been flushed. */
    public Uni<TableJson> describe(Catalog.Place place) {
        return inSight(
                        List.of(place.workspace()),
                        Sql.of("t.id = ?", place.scope().tableId()))
                .map(found -> found.stream().findFirst().orElseThrow(place.scope()::missing));
    }

    /** The live tables that meet a condition on {@code t}, the table, and {@code a}, its database. */
    public Uni<List<TableJson>> inSight(List<WorkspaceSummary> workspaces, Sql condition) {
        Map<Long, Visibility> visibilities =
                workspaces.stream().collect(toMap(WorkspaceSummary::id, WorkspaceSummary::visibility));
        Sql query = Sql.of(
                """
                select a.workspace_id, a.id, t.id, t.name, t.position, t.default_order,
                    array(select id from catalog.field where table_id = t.id and t.default_order <> '[]')
                from catalog.application a join catalog.user_table t on t.application_id = a.id
                where a.state = 'LIVE' and t.state = 'LIVE' and ? and ? order by t.position, t.id""",
                Catalog.inSight(workspaces, visibility -> visibility.tables().condition(COLUMNS)),
                condition);
        return database.list(query, row -> read(row, requireNonNull(visibilities.get(row.getLong(0)))));
    }

    /** The default order may name a field that is hidden, or has been purged. */
    private static TableJson read(Row row, Visibility visibility) {
        Scope scope = new Scope(row.getLong(0), row.getLong(1), row.getLong(2), 0);
        List<Long> fields = List.of(row.getArrayOfLongs(6));
        List<FieldOrder> order = UserTable.readOrder(row.getString(5)).stream()
                .filter(step -> fields.contains(step.field().value()) && visibility.sees(scope.ofField(step.field())))
                .toList();
        return new TableJson(
                scope.tableId(), row.getString(3), row.getInteger(4), scope.databaseId(), TableJson.steps(order));
    }
}
