package dev.rowhouse.permissions.workspace;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.ScopeLookup;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.trash.TrashState;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Lists workspaces, and locks one for a change. All changes to a workspace and to access in it hold that lock. */
@Singleton
public record Workspaces(Database database, Authoriser authoriser, ScopeLookup scopeLookup) {
    public Uni<List<Membership>> list(Caller caller) {
        return database.snapshot(() -> authoriser
                .require(caller, Operation.LIST_WORKSPACES, Scope.ROOT)
                .chain(() -> authoriser.workspacesAllowing(caller, Operation.READ_WORKSPACE))
                .chain(allowed -> Member.ofWorkspaces(
                        allowed.stream().map(WorkspaceSummary::id).toList()))
                .map(members -> members.stream()
                        .filter(member -> member.account.id == caller.userId())
                        .map(own -> Membership.of(own, members))
                        .sorted(Comparator.comparingInt(Membership::order))
                        .toList()));
    }

    /** Locks a live workspace for an operation that the caller may do. */
    public Uni<Workspace> lock(Caller caller, long id, Operation operation) {
        return lock(caller, Scope.workspace(id), operation);
    }

    /** The same, for an operation on something in the workspace. */
    public Uni<Workspace> lock(Caller caller, Scope scope, Operation operation) {
        return Workspace.lock(scope.workspaceId(), TrashState.LIVE, scope::missing)
                .call(() -> authoriser.require(caller, operation, scope));
    }

    /** The same, for the member or the team that is the operation's context. That may have gone during the wait. */
    public Uni<Workspace> lockWorkspaceOf(
            Caller caller, Operation operation, long contextId, Supplier<RowhouseException> missing) {
        return scopeLookup
                .findLive(operation.context(), contextId)
                .map(found -> found.orElseThrow(missing).scope())
                .chain(scope -> Workspace.lock(scope.workspaceId(), TrashState.LIVE, missing)
                        .call(() -> authoriser.require(caller, operation, scope)));
    }
}
