package dev.rowhouse.permissions.invitation;

import static dev.rowhouse.permissions.invitation.InvitationEvent.Type.GROUP_INVITATION_CREATED;
import static dev.rowhouse.permissions.invitation.InvitationEvent.Type.GROUP_INVITATION_DELETED;
import static dev.rowhouse.permissions.invitation.InvitationEvent.Type.GROUP_INVITATION_UPDATED;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.invitation.InvitationResource.InvitationUpdate;
import dev.rowhouse.permissions.invitation.InvitationResource.NewInvitation;
import dev.rowhouse.permissions.mail.PageLinks;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.workspace.Member;
import dev.rowhouse.permissions.workspace.Workspaces;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.PublicUrl;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.mail.Outbox;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a workspace's admins do with invitations. */
@Singleton
record Invitations(
        Database database,
        Authoriser authoriser,
        Workspaces workspaces,
        InvitationLinks links,
        InvitedAccess access,
        Outbox outbox,
        PublicUrl publicUrl,
        EventLog events) {
    private static final String PAGE = "/workspace-invitation";

    /** An address has one invitation to a workspace, so inviting it again changes that one. */
    Uni<SentInvitation> invite(Caller caller, long workspaceId, NewInvitation request) {
        PageLinks.requireOwn(request.baseUrl(), publicUrl.current());
        String address = Account.normalise(request.email());
        return database.transaction(() -> workspaces
                .lock(caller, workspaceId, Operation.CREATE_INVITATION)
                .call(() -> refuseMember(workspaceId, address))
                .call(() -> requireRoom(workspaceId, address))
                .chain(workspace -> Invitation.forAddress(workspace, address))
                .call(invitation ->
                        Account.<Account>findById(caller.userId()).invoke(own -> invitation.invitedBy = own))
                .invoke(invitation -> invitation.role = requireNonNullElse(request.permissions(), Role.MEMBER))
                .invoke(invitation -> invitation.message = requireNonNullElse(request.message(), ""))
                .invoke(invitation -> invitation.mailState = outbox.enabled() ? MailState.PENDING : null)
                .call(invitation -> access.change(invitation, request.role(), request.teamIds()))
                .call(invitation -> invitation.persist())
                .call(invitation -> announce(caller, invitation, GROUP_INVITATION_CREATED))
                .chain(invitation -> deliver(invitation, request.baseUrl())));
    }

    Uni<List<SentInvitation>> list(Caller caller, long workspaceId) {
        return database.snapshot(() -> authoriser
                .require(caller, Operation.LIST_INVITATIONS, Scope.workspace(workspaceId))
                .chain(() -> Invitation.ofWorkspace(workspaceId))
                .map(all -> all.stream().map(this::shown).toList()));
    }

    Uni<SentInvitation> get(Caller caller, long id) {
        return database.snapshot(() -> Invitation.withId(id)
                .call(invitation -> require(caller, Operation.READ_INVITATION, invitation))
                .map(this::shown));
    }

    Uni<Invitation> update(Caller caller, long id, InvitationUpdate change) {
        return database.transaction(() -> Invitation.lock(id)
                .call(invitation -> require(caller, Operation.UPDATE_INVITATION, invitation))
                .call(invitation -> apply(caller, invitation, change)));
    }

    private Uni<Void> apply(Caller caller, Invitation invitation, InvitationUpdate change) {
        Map<String, Object> before = accessOf(invitation);
        invitation.role = requireNonNullElse(change.permissions(), invitation.role);
        return access.change(invitation, change.role(), change.teamIds())
                .chain(() -> invitation.event(GROUP_INVITATION_UPDATED))
                .chain(event -> events.append(caller, event.edited(before, accessOf(invitation))));
    }

    /** What the audit log compares. */
    private static Map<String, Object> accessOf(Invitation invitation) {
        return Map.of(
                "permissions", invitation.role,
                "role", Objects.toString(invitation.assignedRole, ""),
                "teams", List.of(invitation.teamIds));
    }

    Uni<Void> withdraw(Caller caller, long id) {
        return database.transaction(() -> Invitation.lock(id)
                .call(invitation -> require(caller, Operation.DELETE_INVITATION, invitation))
                .call(Entities::delete)
                .chain(invitation -> announce(caller, invitation, GROUP_INVITATION_DELETED)));
    }

    /** Where the mail failed, the admins get a link to pass on. It proves nothing about the address. */
    private SentInvitation shown(Invitation invitation) {
        if (invitation.mailState != MailState.FAILED) {
            return SentInvitation.of(invitation);
        }
        return SentInvitation.of(
                invitation, links.write(new InvitationLinks.Link(invitation.id, false), publicUrl.current() + PAGE));
    }

    /** This link goes to the invited address if there is mail, and else to the inviter. Never to both. */
    private Uni<SentInvitation> deliver(Invitation invitation, String page) {
        String link = links.write(new InvitationLinks.Link(invitation.id, outbox.enabled()), page);
        if (!outbox.enabled()) {
            return Async.item(SentInvitation.of(invitation, link));
        }
        return outbox.post(InvitationMail.of(invitation, link))
                .chain(posted -> posted
                        ? Async.item(SentInvitation.of(invitation))
                        : Async.failure(ErrorCode.ERROR_TOO_MANY_REQUESTS.because(invitation.email + " has been sent "
                                + Outbox.MOST_PER_HOUR + " invitations within an hour. Try again later.")));
    }

    private Uni<Void> announce(Caller caller, Invitation invitation, InvitationEvent.Type eventType) {
        return invitation.event(eventType).chain(event -> events.append(caller, event));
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

    private static Uni<Long> requireRoom(long workspaceId, String address) {
        return Invitation.count("workspace.id = ?1 and email <> ?2", workspaceId, address)
                .invoke(others ->
                        Limits.check(others + 1, Limits.INVITATIONS_PER_WORKSPACE, "A workspace", "open invitations"));
    }
}
