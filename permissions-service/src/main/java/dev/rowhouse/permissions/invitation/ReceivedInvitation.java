package dev.rowhouse.permissions.invitation;

import java.time.Instant;

/**
 * An invitation as the invited person sees it, with names for ids.
 *
 * @param emailExists whether they have an account, and so should sign in rather than sign up
 */
public record ReceivedInvitation(
        long id,
        String invitedBy,
        String workspace,
        String email,
        String message,
        Instant createdOn,
        boolean emailExists) {
    static ReceivedInvitation of(Invitation invitation, boolean emailExists) {
        return new ReceivedInvitation(
                invitation.id,
                invitation.invitedBy.name,
                invitation.workspace.name,
                invitation.email,
                invitation.message,
                invitation.createdOn,
                emailExists);
    }
}
