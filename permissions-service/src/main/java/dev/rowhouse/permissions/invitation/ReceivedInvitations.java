package dev.rowhouse.permissions.invitation;

import static dev.rowhouse.permissions.invitation.InvitationEvent.Type.GROUP_INVITATION_ACCEPTED;
import static dev.rowhouse.permissions.invitation.InvitationEvent.Type.GROUP_INVITATION_REJECTED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.token.ApiTokens;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.workspace.Members;
import dev.rowhouse.permissions.workspace.Membership;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.mail.Outbox;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What invited people do with their invitations. Accepting takes a verified address or the link. */
@Singleton
public record ReceivedInvitations(
        Database database,
        Authoriser authoriser,
        Members members,
        InvitationLinks links,
        InvitedAccess access,
        ApiTokens tokens,
        Outbox outbox,
        EventLog events) {
    /** Fails unless the link is that of an open invitation to this address. */
    public Uni<Void> requireInvited(String email, String token) {
        long id = links.read(token).invitationId();
        return database.snapshot(() -> Invitation.withId(id))
                .invoke(invitation -> requireAddress(invitation, Account.normalise(email)))
                .replaceWithVoid();
    }

    /** Someone has just signed up by an invitation's link, and so accepts it if they may answer it yet. */
    public Uni<Void> acceptOnSignUp(Account account, String token) {
        InvitationLinks.Link link = links.read(token);
        account.emailVerified = link.mailed();
        return addressedTo(account, link.invitationId())
                .call(invitation -> admits(link, invitation) ? join(account.asCaller(), invitation) : Async.done())
                .replaceWithVoid();
    }

    public Uni<List<ReceivedInvitation>> list(Caller caller) {
        return database.snapshot(() -> accountOf(caller)
                .chain(account -> Invitation.addressedTo(account.email))
                .map(all -> all.stream()
                        .map(each -> ReceivedInvitation.of(each, true))
                        .toList()));
    }

    /** For whoever holds the invitation's link. */
    Uni<ReceivedInvitation> preview(String token) {
        long id = links.read(token).invitationId();
        return database.snapshot(() -> Invitation.withId(id)
                .call(access::requireTeams)
                .chain(invitation -> Account.withEmail(invitation.email)
                        .map(account -> ReceivedInvitation.of(invitation, account.isPresent()))));
    }

    Uni<Membership> accept(Caller caller, long id, @Nullable String token) {
        return database.transaction(() -> accountOf(caller)
                .chain(account ->
                        addressedTo(account, id).invoke(invitation -> requireProof(account, invitation, token)))
                .chain(invitation -> join(caller, invitation)));
    }

    /** Without mail no address can be verified, and declining gains nothing, so it needs no proof then. */
    Uni<Void> reject(Caller caller, long id) {
        return database.transaction(() -> accountOf(caller)
                .chain(account -> addressedTo(account, id).invoke(invitation -> {
                    if (outbox.enabled()) {
                        requireProof(account, invitation, null);
                    }
                }))
                .chain(invitation -> close(caller, invitation, GROUP_INVITATION_REJECTED)));
    }

    private Uni<Membership> join(Caller caller, Invitation invitation) {
        return close(caller, invitation, GROUP_INVITATION_ACCEPTED)
                .chain(() -> tokens.revokeFormer(caller, invitation.workspace.id))
                .chain(() -> members.admit(caller, invitation.workspace, invitation.role))
                .call(() -> access.grant(invitation, caller.userId()));
    }

    private Uni<Void> close(Caller caller, Invitation invitation, InvitationEvent.Type eventType) {
        return invitation
                .event(eventType)
                .call(() -> Entities.delete(invitation))
                .chain(event -> events.append(caller, event));
    }

    private Uni<Account> accountOf(Caller caller) {
        return authoriser
                .require(caller, Operation.ANSWER_OWN_INVITATIONS, Scope.ROOT)
                .chain(() -> Account.<Account>findById(caller.userId()));
    }

    /** A link that was passed on by hand counts only while no mail arrives, since the address cannot be verified then. */
    private boolean admits(InvitationLinks.Link link, Invitation invitation) {
        return link.invitationId() == invitation.id
                && (link.mailed() || !outbox.enabled() || invitation.mailState == MailState.FAILED);
    }

    private void requireProof(Account account, Invitation invitation, @Nullable String token) {
        if (!account.emailVerified && (token == null || !admits(links.read(token), invitation))) {
            throw ErrorCode.ERROR_EMAIL_VERIFICATION_REQUIRED.because(
                    outbox.enabled()
                            ? "Confirm your address first, by the link that was mailed to it. You can ask for a new one."
                            : "Accepting takes the token at the end of the invitation's link. Ask whoever invited you for the link.");
        }
    }

    private static Uni<Invitation> addressedTo(Account account, long id) {
        return Invitation.lock(id).invoke(invitation -> requireAddress(invitation, account.email));
    }

    private static void requireAddress(Invitation invitation, String email) {
        if (!invitation.email.equals(email)) {
            throw ErrorCode.ERROR_GROUP_INVITATION_EMAIL_MISMATCH.because(
                    "This invitation is for another address. Use that one to answer it.");
        }
    }
}
