package dev.rowhouse.permissions.invitation;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rowhouse.permissions.workspace.Role;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An invitation as the workspace's admins see it.
 *
 * @param link for the inviter to pass on; only the reply to inviting has it, and only if Rowhouse sends no mail
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SentInvitation(
        long id,
        long workspace,
        String email,
        Role permissions,
        String message,
        Instant createdOn,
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
                invitation.message,
                invitation.createdOn,
                link);
    }
}
