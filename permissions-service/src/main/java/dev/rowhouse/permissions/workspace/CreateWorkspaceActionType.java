package dev.rowhouse.permissions.workspace;

import static dev.rowhouse.permissions.workspace.WorkspaceEvent.Type.GROUP_CREATED;

import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Undo puts the new workspace in the trash, unless others have worked in it since. */
@Singleton
final class CreateWorkspaceActionType implements ActionType<WorkspaceReference> {
    private final Database database;
    private final Authoriser authoriser;
    private final WorkspaceTrashType trash;
    private final EventLog events;

    CreateWorkspaceActionType(Database database, Authoriser authoriser, WorkspaceTrashType trash, EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.trash = trash;
        this.events = events;
    }

    @Override
    public String name() {
        return "create_group";
    }

    @Override
    public Class<WorkspaceReference> paramsType() {
        return WorkspaceReference.class;
    }

    Uni<Membership> perform(Caller caller, String name) {
        Workspace workspace = new Workspace();
        workspace.name = name;
        return database.transaction(() -> authoriser
                .require(caller, Operation.CREATE_WORKSPACE, Scope.ROOT)
                .chain(() -> workspace.persist())
                .chain(() -> Member.join(workspace, caller.userId(), Role.ADMIN))
                .call(() -> events.append(
                        caller,
                        workspace
                                .event(GROUP_CREATED)
                                .as(workspace.action(this), new WorkspaceReference(workspace.id))))
                .map(member -> Membership.of(member, List.of(member))));
    }

    @Override
    public Uni<?> undo(Caller caller, WorkspaceReference created) {
        return trash.trash(caller, created.id(), this);
    }

    @Override
    public Uni<?> redo(Caller caller, WorkspaceReference created) {
        return trash.restore(caller, WorkspaceTrashType.item(created.id()));
    }
}
