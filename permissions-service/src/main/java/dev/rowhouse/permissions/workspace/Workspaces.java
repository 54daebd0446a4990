package dev.rowhouse.permissions.workspace;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.account.Account;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.web.Reordering;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Singleton
public final class Workspaces {
    private final Database database;
    private final Authoriser authoriser;
    private final AccessEpochs epochs;
    private final EventLog events;

    Workspaces(Database database, Authoriser authoriser, AccessEpochs epochs, EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.epochs = epochs;
        this.events = events;
    }

    Uni<List<Membership>> list(Caller caller) {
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

    Uni<Membership> create(Caller caller, String name) {
        Workspace workspace = new Workspace();
        workspace.name = name;
        return database.transaction(() -> authoriser
                .require(caller, Operation.CREATE_WORKSPACE, Scope.ROOT)
                .chain(() -> workspace.persist())
                .chain(() -> Member.join(workspace, caller.userId(), Role.ADMIN))
                .call(() -> events.append(caller, event("group_created", workspace)))
                .map(member -> Membership.of(member, List.of(member))));
    }

    Uni<Workspace> rename(Caller caller, long id, @Nullable String name) {
        return database.transaction(() -> lock(caller, id, Operation.UPDATE_WORKSPACE)
                .invoke(workspace -> workspace.name = requireNonNullElse(name, workspace.name))
                .call(workspace -> events.append(caller, event("group_updated", workspace))));
    }

    Uni<Void> reorder(Caller caller, List<Long> ids) {
        return database.transaction(() -> Account.findById(caller.userId(), LockModeType.PESSIMISTIC_WRITE)
                .chain(() -> authoriser.require(caller, Operation.LIST_WORKSPACES, Scope.ROOT))
                .chain(() -> Member.ofAccount(caller.userId()))
                .invoke(members -> Reordering.apply(
                        ids,
                        members,
                        member -> member.workspace.id,
                        (member, place) -> member.position = place,
                        Workspaces::notOwn))
                .chain(() -> events.append(caller, Event.of("groups_reordered", null, Map.of("workspace_ids", ids)))));
    }

    Uni<Void> trash(Caller caller, long id) {
        return database.transaction(() -> lock(caller, id, Operation.DELETE_WORKSPACE)
                .invoke(workspace -> workspace.state = TrashState.TRASHED)
                .call(() -> epochs.raise(id))
                .chain(workspace -> events.append(
                        caller,
                        event("group_deleted", workspace)
                                .with(TrashChange.trashed(
                                        WorkspaceTrashType.item(id), Scope.workspace(id), workspace.name, null)))));
    }

    Uni<Void> restore(Caller caller, long id) {
        TrashItem item = WorkspaceTrashType.item(id);
        return database.transaction(() -> Workspace.lock(id, TrashState.TRASHED, item::missing)
                .call(() -> authoriser.require(caller, Operation.RESTORE_WORKSPACE, Scope.workspace(id)))
                .invoke(workspace -> workspace.state = TrashState.LIVE)
                .call(() -> epochs.raise(id))
                .chain(workspace ->
                        events.append(caller, event("group_restored", workspace).with(TrashChange.restored(item)))));
    }

    /** Locks a live workspace for an operation that the caller may do. */
    public Uni<Workspace> lock(Caller caller, long id, Operation operation) {
        Scope scope = Scope.workspace(id);
        return Workspace.lock(id, TrashState.LIVE, scope::missing)
                .call(() -> authoriser.require(caller, operation, scope));
    }

    private static Event event(String type, Workspace workspace) {
        return Event.of(type, workspace.id, Map.of("name", workspace.name));
    }

    private static RowhouseException notOwn(long id) {
        return ErrorCode.ERROR_USER_NOT_IN_GROUP.because("Workspace " + id + " is not one of yours.");
    }
}
