package dev.rowhouse.permissions.invitation;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.account.Account;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.workspace.Members;
import dev.rowhouse.permissions.workspace.Membership;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** What invited people do with their invitations. */
@Singleton
final class Inbox {
    private final Database database;
    private final Authoriser authoriser;
    private final Members members;
    private final EventLog events;

    Inbox(Database database, Authoriser authoriser, Members members, EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.members = members;
        this.events = events;
    }

    Uni<List<ReceivedInvitation>> list(Caller caller) {
        return database.snapshot(() -> addressOf(caller)
                .chain(Invitation::addressedTo)
                .map(all -> all.stream()
                        .map(each -> ReceivedInvitation.of(each, true))
                        .toList()));
    }

    /** For whoever holds the invitation's link. */
    Uni<ReceivedInvitation> preview(long id) {
        return database.snapshot(() -> Invitation.withId(id)
                .chain(invitation -> Account.withEmail(invitation.email)
                        .map(account -> ReceivedInvitation.of(invitation, account.isPresent()))));
    }

    Uni<Membership> accept(Caller caller, long id) {
        return database.transaction(() -> answer(caller, id, "group_invitation_accepted")
                .chain(invitation -> members.admit(caller, invitation.workspace, invitation.role)));
    }

    Uni<Void> reject(Caller caller, long id) {
        return database.transaction(() -> answer(caller, id, "group_invitation_rejected"))
                .replaceWithVoid();
    }

    private Uni<Invitation> answer(Caller caller, long id, String eventType) {
        return addressOf(caller)
                .chain(address -> Invitation.lock(id).invoke(invitation -> requireAddressee(invitation, address)))
                .call(invitation -> invitation.delete())
                .call(invitation -> events.append(caller, invitation.event(eventType)));
    }

    private Uni<String> addressOf(Caller caller) {
        return authoriser
                .require(caller, Operation.ANSWER_OWN_INVITATIONS, Scope.ROOT)
                .chain(() -> Account.<Account>findById(caller.userId()))
                .map(account -> account.email);
    }

    private static void requireAddressee(Invitation invitation, String address) {
        if (!invitation.email.equals(address)) {
            throw ErrorCode.ERROR_GROUP_INVITATION_EMAIL_MISMATCH.because(
                    "This invitation is for another address. Sign in with that one to answer it.");
        }
    }
}
