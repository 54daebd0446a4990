package dev.rowhouse.permissions.invitation;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.account.Account;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.mail.MailState;
import dev.rowhouse.permissions.mail.Outbox;
import dev.rowhouse.permissions.workspace.Members;
import dev.rowhouse.permissions.workspace.Membership;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What invited people do with their invitations. Where there is mail, that takes a verified address or the link. */
@Singleton
public final class Inbox {
    private static final String ACCEPTED = "group_invitation_accepted";

    private final Database database;
    private final Authoriser authoriser;
    private final Members members;
    private final InvitationLinks links;
    private final Outbox outbox;
    private final EventLog events;

    Inbox(
            Database database,
            Authoriser authoriser,
            Members members,
            InvitationLinks links,
            Outbox outbox,
            EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.members = members;
        this.links = links;
        this.outbox = outbox;
        this.events = events;
    }

    /** Someone has just signed up by an invitation's link, and so accepts it if they may answer it yet. */
    public Uni<Void> arrive(Account account, String token) {
        InvitationLinks.Link link = links.read(token);
        account.emailVerified = link.mailed();
        return addressedTo(account, link.invitationId())
                .call(invitation -> mayAnswer(account) || admits(link, invitation)
                        ? join(account.asCaller(), invitation)
                        : Async.done())
                .replaceWithVoid();
    }

    Uni<List<ReceivedInvitation>> list(Caller caller) {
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
                .chain(invitation -> Account.withEmail(invitation.email)
                        .map(account -> ReceivedInvitation.of(invitation, account.isPresent()))));
    }

    Uni<Membership> accept(Caller caller, long id, @Nullable String token) {
        return database.transaction(() -> answerable(caller, id, token).chain(invitation -> join(caller, invitation)));
    }

    Uni<Void> reject(Caller caller, long id) {
        return database.transaction(() -> answerable(caller, id, null)
                .chain(invitation -> close(caller, invitation, "group_invitation_rejected")));
    }

    private Uni<Membership> join(Caller caller, Invitation invitation) {
        return close(caller, invitation, ACCEPTED)
                .chain(() -> members.admit(caller, invitation.workspace, invitation.role));
    }

    private Uni<Void> close(Caller caller, Invitation invitation, String eventType) {
        return invitation.event(eventType).call(() -> invitation.delete()).chain(event -> events.append(caller, event));
    }

    private Uni<Invitation> answerable(Caller caller, long id, @Nullable String token) {
        return accountOf(caller)
                .chain(account ->
                        addressedTo(account, id).invoke(invitation -> requireProof(account, invitation, token)));
    }

    private Uni<Account> accountOf(Caller caller) {
        return authoriser
                .require(caller, Operation.ANSWER_OWN_INVITATIONS, Scope.ROOT)
                .chain(() -> Account.<Account>findById(caller.userId()));
    }

    private boolean mayAnswer(Account account) {
        return account.emailVerified || !outbox.enabled();
    }

    /** A link that was passed on by hand counts only while mail fails, since the address cannot be verified then. */
    private static boolean admits(InvitationLinks.Link link, Invitation invitation) {
        return link.invitationId() == invitation.id && (link.mailed() || invitation.mailState == MailState.FAILED);
    }

    private void requireProof(Account account, Invitation invitation, @Nullable String token) {
        if (!mayAnswer(account) && (token == null || !admits(links.read(token), invitation))) {
            throw ErrorCode.ERROR_EMAIL_VERIFICATION_REQUIRED.because(
                    "Confirm your address first, by the link that was mailed to it. You can ask for a new one.");
        }
    }

    private static Uni<Invitation> addressedTo(Account account, long id) {
        return Invitation.lock(id)
                .chain(invitation -> invitation.email.equals(account.email)
                        ? Async.item(invitation)
                        : Async.failure(ErrorCode.ERROR_GROUP_INVITATION_EMAIL_MISMATCH.because(
                                "This invitation is for another address. Use that one to answer it.")));
    }
}
