package dev.rowhouse.schema.table;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.schema.Catalog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
/** Reads tables, as far as the caller sees them. */
@Singleton
public final class Tables {
    private static final ScopeColumns COLUMNS = ScopeColumns.ofTables("a.id", "t.id");

    private final Database database;
    private final Catalog catalog;

    Tables(Database database, Catalog catalog) {
        this.database = database;
        this.catalog = catalog;
    }

    Uni<List<TableJson>> list(Caller caller, long applicationId) {
        return catalog.application(caller, Operation.LIST_TABLES, applicationId)
                .chain(place -> inSight(List.of(place.workspace()), Sql.of("a.id = ?", applicationId)));
    }

    Uni<TableJson> get(Caller caller, TableId id) {
        return catalog.table(caller, Operation.READ_TABLE, id)
                .chain(place -> inSight(List.of(place.workspace()), Sql.of("t.id = ?", id.value())))
                .map(found -> found.stream().findFirst().orElseThrow(id::missing));
    }

    /** The live tables that meet a condition on {@code t}, the table, and {@code a}, its database. */
    public Uni<List<TableJson>> inSight(List<WorkspaceSummary> workspaces, Sql condition) {
        Map<Long, Visibility> visibilities = workspaces.stream().collect(toMap(WorkspaceSummary::id, WorkspaceSummary::visibility));
        Sql query = Sql.of("""
                select a.workspace_id, a.id, t.id, t.name, t.position, t.default_order
                from catalog.application a join catalog.user_table t on t.application_id = a.id
                where a.state = 'LIVE' and t.state = 'LIVE' and ? and ? order by t.position, t.id""",
                Catalog.inSight(workspaces, visibility -> visibility.tables().condition(COLUMNS)), condition);
        return database.list(query, row -> TableJson.of(
                new Scope(row.getLong(0), row.getLong(1), row.getLong(2), 0),
                row.getString(3),
                row.getInteger(4),
                row.getString(5),
                requireNonNull(visibilities.get(row.getLong(0)))));
    }
}
