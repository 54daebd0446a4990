package dev.rowhouse.permissions.workspace;

import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.workspace.Membership.WorkspaceUser;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public final class Members {
    private final Database database;
    private final Authoriser authoriser;
    private final AccessEpochs epochs;
    private final EventLog events;

    Members(Database database, Authoriser authoriser, AccessEpochs epochs, EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.epochs = epochs;
        this.events = events;
    }

    /** Lets the caller in. Whoever calls this has established their right to it, and holds the workspace's lock. */
    public Uni<Membership> admit(Caller caller, Workspace workspace, Role role) {
        return Member.join(workspace, caller.userId(), role)
                .call(() -> epochs.raise(workspace.id))
                .call(member ->
                        events.append(caller, Event.of("group_user_added", workspace.id, WorkspaceUser.of(member))))
                .chain(member -> Member.ofWorkspaces(List.of(workspace.id)).map(all -> Membership.of(member, all)));
    }

    Uni<List<WorkspaceUser>> list(Caller caller, long workspaceId) {
        return database.snapshot(() -> authoriser
                .require(caller, Operation.LIST_MEMBERS, Scope.workspace(workspaceId))
                .chain(() -> Member.ofWorkspaces(List.of(workspaceId)))
                .map(members -> members.stream().map(WorkspaceUser::of).toList()));
    }
}
