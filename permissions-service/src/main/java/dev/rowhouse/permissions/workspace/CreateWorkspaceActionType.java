package dev.rowhouse.permissions.workspace;

import static dev.rowhouse.permissions.workspace.WorkspaceEvent.Type.GROUP_CREATED;

import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.platform.action.CreateItemActionType;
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
final class CreateWorkspaceActionType extends CreateItemActionType<WorkspaceReference> {
    private final Database database;
    private final Authoriser authoriser;
    private final EventLog events;

    CreateWorkspaceActionType(Database database, Authoriser authoriser, WorkspaceTrashType trash, EventLog events) {
        super("create_group", WorkspaceReference.class, WorkspaceReference::id, trash);
        this.database = database;
        this.authoriser = authoriser;
        this.events = events;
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
}
