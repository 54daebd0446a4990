package dev.rowhouse.schema.token;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.TokenReach;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** The databases and tables that an API token's scopes name. What its owner cannot see does not exist for it. */
@Singleton
public final class TokenTables {
    private final Database database;
    private final Permissions permissions;
    private final ServiceClient services;

    TokenTables(Database database, Permissions permissions, ServiceClient services) {
        this.database = database;
        this.permissions = permissions;
        this.services = services;
    }

    public record ReachedTable(long id, String name, int order, long databaseId) {}

    Uni<List<ReachedTable>> reachedBy(Caller caller) {
        return services.get(caller, Service.PERMISSIONS, "/internal/tokens/reach", TokenReach.class)
                .chain(reach -> visibility(caller, reach).chain(visible -> tablesIn(reach, visible)));
    }

    Uni<Void> requireInWorkspace(Caller caller, TokenReach wanted) {
        Sql named = Sql.of("""
                select workspace_id, id, 0::bigint from catalog.application where id = any(?) and state = 'LIVE'
                union all
                select workspace_id, application_id, id from catalog.user_table join catalog.table_versions using (id)
                where id = any(?)""", Sql.ids(wanted.databases()), Sql.ids(wanted.tables()));
        return visibility(caller, wanted)
                .chain(visible -> database.list(
                                named, row -> new Scope(row.getLong(0), row.getLong(1), row.getLong(2), 0))
                        .invoke(found -> check(wanted, found, visible)))
                .replaceWithVoid();
    }

    private Uni<Visibility> visibility(Caller caller, TokenReach reach) {
        return permissions
                .require(caller, Operation.LIST_DATABASES, Scope.workspace(reach.workspaceId()))
                .map(Grant::visibility);
    }

    private Uni<List<ReachedTable>> tablesIn(TokenReach reach, Visibility visible) {
        Sql tables = Sql.of(
                """
                select id, name, position, application_id from catalog.user_table join catalog.table_versions using (id)
                where workspace_id = ? and (? or application_id = any(?) or id = any(?))
                order by application_id, position, id""", reach.workspaceId(), reach.everywhere(), Sql.ids(reach.databases()), Sql.ids(reach.tables()));
        return database.list(
                        tables,
                        row -> new ReachedTable(row.getLong(0), row.getString(1), row.getInteger(2), row.getLong(3)))
                .map(all -> all.stream()
                        .filter(table ->
                                visible.sees(new Scope(reach.workspaceId(), table.databaseId(), table.id(), 0)))
                        .toList());
    }

    private static void check(TokenReach wanted, List<Scope> found, Visibility visible) {
        for (Scope scope : found) {
            if (scope.workspaceId() != wanted.workspaceId()) {
                throw scope.tableId() == 0
                        ? ErrorCode.ERROR_DATABASE_DOES_NOT_BELONG_TO_GROUP.because(
                                "Database " + scope.databaseId() + " is not in the token's workspace.")
                        : ErrorCode.ERROR_TABLE_DOES_NOT_BELONG_TO_GROUP.because(
                                "Table " + scope.tableId() + " is not in the token's workspace.");
            }
        }
        if (found.stream().filter(visible::sees).count()
                < wanted.databases().size() + wanted.tables().size()) {
            throw Problems.at(
                    "permissions",
                    new InvalidValueException(
                            "This names a database or a table that does not exist, or is in the trash."));
        }
    }
}
