package dev.rowhouse.permissions.invitation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;
import org.jspecify.annotations.Nullable;

/** An invitation, as the admins see it and as the invited person does. */
public record InvitationEvent(
        @JsonUnwrapped SentInvitation sent,
        ReceivedInvitation received,
        @Nullable Long inviteeId) {
    public enum Type implements EventType<InvitationEvent> {
        GROUP_INVITATION_CREATED,
        GROUP_INVITATION_UPDATED,
        GROUP_INVITATION_ACCEPTED,
        GROUP_INVITATION_REJECTED,
        GROUP_INVITATION_DELETED;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.PERMISSIONS, Channel.SIGNED_IN);
        }
    }
}
