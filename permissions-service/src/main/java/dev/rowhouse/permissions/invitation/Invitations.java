package dev.rowhouse.permissions.invitation;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.account.Account;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.workspace.Member;
import dev.rowhouse.permissions.workspace.Role;
import dev.rowhouse.permissions.workspace.Workspaces;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a workspace's admins do with invitations. */
@Singleton
final class Invitations {
    private final Database database;
    private final Authoriser authoriser;
    private final Workspaces workspaces;
    private final EventLog events;

    Invitations(Database database, Authoriser authoriser, Workspaces workspaces, EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.workspaces = workspaces;
        this.events = events;
    }

    /** An address has one invitation to a workspace, so inviting it again changes that one. */
    Uni<Invitation> invite(Caller caller, long workspaceId, String email, Role role, String message) {
        String address = Account.normalise(email);
        return database.transaction(() -> workspaces
                .lock(caller, workspaceId, Operation.CREATE_INVITATION)
                .call(() -> refuseMember(workspaceId, address))
                .chain(workspace -> Invitation.forAddress(workspace, address))
                .call(invitation ->
                        Account.<Account>findById(caller.userId()).invoke(own -> invitation.invitedBy = own))
                .invoke(invitation -> invitation.role = role)
                .invoke(invitation -> invitation.message = message)
                .call(invitation -> invitation.persist())
                .call(invitation -> events.append(caller, invitation.event("group_invitation_created"))));
    }

    Uni<List<Invitation>> list(Caller caller, long workspaceId) {
        return database.snapshot(() -> authoriser
                .require(caller, Operation.LIST_INVITATIONS, Scope.workspace(workspaceId))
                .chain(() -> Invitation.ofWorkspace(workspaceId)));
    }

    Uni<Invitation> get(Caller caller, long id) {
        return database.snapshot(
                () -> Invitation.withId(id).call(invitation -> require(caller, Operation.READ_INVITATION, invitation)));
    }

    Uni<Invitation> changeRole(Caller caller, long id, @Nullable Role role) {
        return database.transaction(() -> Invitation.lock(id)
                .call(invitation -> require(caller, Operation.UPDATE_INVITATION, invitation))
                .invoke(invitation -> invitation.role = requireNonNullElse(role, invitation.role))
                .call(invitation -> events.append(caller, invitation.event("group_invitation_updated"))));
    }

    Uni<Void> withdraw(Caller caller, long id) {
        return database.transaction(() -> Invitation.lock(id)
                .call(invitation -> require(caller, Operation.DELETE_INVITATION, invitation))
                .call(invitation -> invitation.delete())
                .chain(invitation -> events.append(caller, invitation.event("group_invitation_deleted"))));
    }

    private Uni<Grant> require(Caller caller, Operation operation, Invitation invitation) {
        return authoriser.require(caller, operation, Scope.workspace(invitation.workspace.id));
    }

    private static Uni<Void> refuseMember(long workspaceId, String address) {
        return Member.count("workspace.id = ?1 and account.email = ?2", workspaceId, address)
                .chain(found -> found == 0
                        ? Async.done()
                        : Async.failure(ErrorCode.ERROR_GROUP_USER_ALREADY_EXISTS.because(
                                address + " is a member of this workspace already.")));
    }
}
