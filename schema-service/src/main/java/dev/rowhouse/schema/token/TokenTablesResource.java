package dev.rowhouse.schema.token;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.ApiKey;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.ScopeColumns;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Singleton
@Path("/api/database/tables/all-tables")
@Tag(name = "Database tokens")
public final class TokenTablesResource {
    private final Database database;
    private final Permissions permissions;

    TokenTablesResource(Database database, Permissions permissions) {
        this.database = database;
        this.permissions = permissions;
    }

    public record ReachedTable(long id, String name, int order, long databaseId) {}

    /** Takes {@code Authorization: Token KEY}, and gives the tables in which that token may do anything. */
    @GET
    public Uni<List<ReachedTable>> listTablesOfToken() {
        Caller caller = Caller.current();
        if (caller.actor().apiKey() == null) {
            throw ApiKey.needed();
        }
        return permissions
                .workspacesAllowing(caller, Operation.LIST_DATABASES)
                .chain(own -> own.isEmpty()
                        ? Async.item(List.of())
                        : tablesIn(caller, own.get(0).id()));
    }

    private Uni<List<ReachedTable>> tablesIn(Caller caller, long workspaceId) {
        return permissions
                .narrow(caller, Operation.READ_TABLE, workspaceId)
                .map(reached ->
                        Sql.of("""
                        select id, name, position, application_id
                        from catalog.user_table join catalog.table_versions using (id)
                        where workspace_id = ? and ? order by application_id, position, id""", workspaceId, reached.condition(ScopeColumns.ofTables("application_id", "id"))))
                .chain(query -> database.list(
                        query,
                        row -> new ReachedTable(row.getLong(0), row.getString(1), row.getInteger(2), row.getLong(3))));
    }
}
