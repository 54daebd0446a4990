package dev.rowhouse.permissions.invitation;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.role.AssignedRole;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An invitation as the workspace's admins see it.
 *
 * @param link for the inviter to pass on; given on inviting if Rowhouse sends no mail, and on reading if the mail failed
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SentInvitation(
        long id,
        long workspace,
        String email,
        Role permissions,
        @Nullable AssignedRole role,
        List<Long> teamIds,
        String message,
        Instant createdOn,
        @Nullable MailState mailState,
        @Nullable String link) {
    static SentInvitation of(Invitation invitation) {
        return of(invitation, null);
    }

    static SentInvitation of(Invitation invitation, @Nullable String link) {
        return new SentInvitation(
                invitation.id,
                invitation.workspace.id,
                invitation.email,
                invitation.role,
                invitation.assignedRole,
                List.of(invitation.teamIds),
                invitation.message,
                invitation.createdOn,
                invitation.mailState,
                link);
    }
}
