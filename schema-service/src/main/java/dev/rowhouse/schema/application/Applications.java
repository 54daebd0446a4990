package dev.rowhouse.schema.application;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.ScopeColumns;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.table.TableJson;
import dev.rowhouse.schema.table.Tables;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Reads databases, each with its tables, as far as the caller sees them. */
@Singleton
public record Applications(Database database, Catalog catalog, Permissions permissions, Tables tables) {
    private static final ScopeColumns COLUMNS = ScopeColumns.ofDatabases("a.id");

    Uni<List<ApplicationJson>> listAll(Caller caller) {
        return permissions
                .workspacesAllowing(caller, Operation.LIST_DATABASES)
                .chain(workspaces -> database.snapshot(() -> find(workspaces, Sql.TRUE)));
    }

    Uni<List<ApplicationJson>> list(Caller caller, long workspaceId) {
        return catalog.workspace(caller, Operation.LIST_DATABASES, workspaceId)
                .chain(place -> database.snapshot(() -> find(List.of(place.workspace()), Sql.TRUE)));
    }

    Uni<ApplicationJson> get(Caller caller, long id) {
        return catalog.application(caller, Operation.READ_DATABASE, id)
                .chain(place -> database.snapshot(() -> describe(place, id)));
    }

    /** A live database in the place's workspace. Changes to its entity must have been flushed. */
    public Uni<ApplicationJson> describe(Catalog.Place place, long id) {
        return find(List.of(place.workspace()), Sql.of("a.id = ?", id))
                .map(found -> found.stream().findFirst().orElseThrow(() -> Scope.missingDatabase(id)));
    }

    private Uni<List<ApplicationJson>> find(List<WorkspaceSummary> workspaces, Sql condition) {
        Map<Long, WorkspaceSummary> byId = workspaces.stream().collect(toMap(WorkspaceSummary::id, one -> one));
        Sql query = Sql.of(
                """
                select a.id, a.name, a.position, a.workspace_id, a.created_on from catalog.application a
                where a.state = 'LIVE' and ? and ? order by a.position, a.id""",
                Catalog.inSight(workspaces, visibility -> visibility.databases().condition(COLUMNS)),
                condition);
        return tables.inSight(workspaces, condition)
                .map(all -> all.stream().collect(groupingBy(TableJson::databaseId)))
                .chain(byDatabase -> database.list(query, row -> read(row, byId, byDatabase)));
    }

    private static ApplicationJson read(
            Row row, Map<Long, WorkspaceSummary> workspaces, Map<Long, List<TableJson>> tables) {
        WorkspaceSummary workspace = requireNonNull(workspaces.get(row.getLong(3)));
        return new ApplicationJson(
                row.getLong(0),
                row.getString(1),
                row.getInteger(2),
                ApplicationJson.TYPE,
                new ApplicationJson.WorkspaceName(workspace.id(), workspace.name()),
                row.getOffsetDateTime(4).toInstant(),
                tables.getOrDefault(row.getLong(0), List.of()));
    }
}
