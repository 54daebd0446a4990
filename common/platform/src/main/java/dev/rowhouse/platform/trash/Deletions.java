package dev.rowhouse.platform.trash;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Nobody deletes, along with something else, what they could not delete by itself. */
@Singleton
public record Deletions(Database database, ServiceClient services) {
    public Uni<DeletionRights> rightsOf(Caller caller, long workspaceId) {
        return services.ask(
                caller, Service.PERMISSIONS, DeletionRights.PATH, Scope.workspace(workspaceId), DeletionRights.class);
    }

    /** For a database or a table, under the database's lock. What is in the trash already does not count. */
    public Uni<Void> requireAllIn(Caller caller, Scope scope) {
        ObjectScope level = scope.level();
        Sql live = Sql.of("database_id = ? and live", scope.databaseId());
        return rightsOf(caller, scope.workspaceId())
                .chain(rights -> rights.unrestricted()
                        ? Async.item(false)
                        : database.one(
                                Sql.of("select ?::bigint in (?)", scope.idAt(level), rights.blocked(level, live)),
                                row -> row.getBoolean(0)))
                .chain(blocked -> blocked
                        ? Async.failure(refusal(level == ObjectScope.TABLE ? "table" : "database"))
                        : Async.done());
    }

    public Uni<Void> requireAllInSnapshot(Caller caller, long workspaceId, long snapshotId) {
        return rightsOf(caller, workspaceId)
                .chain(rights -> rights.closedSnapshots().contains(snapshotId)
                        ? Async.failure(refusal("snapshot"))
                        : Async.done());
    }

    /** The same whether the obstacle is hidden or only read-only, and however many there are. */
    private static RowhouseException refusal(String thing) {
        return ErrorCode.PERMISSION_DENIED.because("Deleting this " + thing
                + " would also delete something that you may not delete. Ask an admin of the workspace.");
    }
}
