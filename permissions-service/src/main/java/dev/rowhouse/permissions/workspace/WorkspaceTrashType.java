package dev.rowhouse.permissions.workspace;

import static dev.rowhouse.permissions.workspace.WorkspaceEvent.Type.GROUP_DELETED;
import static dev.rowhouse.permissions.workspace.WorkspaceEvent.Type.GROUP_RESTORED;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.action.OthersWork;
import dev.rowhouse.platform.action.TrashTarget;
import dev.rowhouse.platform.action.Trashable;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.trash.TrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** A workspace's way to the trash and out of it. Its databases are schema-service's, and are purged before it. */
@Singleton
record WorkspaceTrashType(
        Database database,
        Authoriser authoriser,
        Workspaces workspaces,
        AccessEpochs epochs,
        EventLog events,
        PurgeLog purgeLog,
        OthersWork othersWork)
        implements TrashType, Trashable {
    private static final String NAME = "workspace";

    private static TrashItem item(long id) {
        return new TrashItem(NAME, id, null);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Uni<Void> trash(Caller caller, long id, ActionType<?> action) {
        return database.transaction(() -> workspaces
                .lock(caller, id, Operation.DELETE_WORKSPACE)
                .call(() -> othersWork.protectTables(caller, TrashTarget.workspace(id)))
                .invoke(workspace -> workspace.state = TrashState.TRASHED)
                .map(workspace -> workspace
                        .event(GROUP_DELETED)
                        .as(workspace.action(action), new WorkspaceReference(id))
                        .with(TrashChange.trashed(item(id), Scope.workspace(id), workspace.name, null)))
                .chain(event -> events.append(caller, event))
                .chain(() -> epochs.raise(id)));
    }

    @Override
    public Uni<Void> restore(Caller caller, long id) {
        return restore(caller, item(id));
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return database.transaction(() -> Workspace.lock(item.id(), TrashState.TRASHED, item::missing)
                .call(() -> authoriser.require(caller, Operation.RESTORE_WORKSPACE, Scope.workspace(item.id())))
                .invoke(workspace -> workspace.state = TrashState.LIVE)
                .chain(workspace ->
                        events.append(caller, workspace.event(GROUP_RESTORED).with(TrashChange.restored(item))))
                .chain(() -> epochs.raise(item.id())));
    }

    @Override
    public Uni<?> condemn(TrashItem item, Scope scope) {
        return database.execute(Sql.of(
                "update permissions.workspace set state = 'PURGING' where id = ? and state = 'TRASHED'", item.id()));
    }

    /** Invitations, teams, roles, row rules and API tokens go with it, by their foreign keys. */
    @Override
    public Uni<Boolean> purge(TrashItem item, Scope scope) {
        Sql destroy = Sql.of("""
                with gone as (delete from permissions.workspace where id = ? and state = 'PURGING' returning id),
                members as (delete from permissions.member where workspace_id in (select id from gone))
                select id from gone""", item.id());
        return database.transaction(() -> database.find(destroy, row -> Purged.of(item, scope))
                        .chain(purged -> purgeLog.append(purged.stream().toList())))
                .replaceWith(true);
    }
}
