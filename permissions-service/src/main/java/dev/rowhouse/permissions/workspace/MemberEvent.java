package dev.rowhouse.permissions.workspace;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;

/** Someone joined or left a workspace, or got another role in it. */
public record MemberEvent(@JsonUnwrapped Membership.WorkspaceUser member) {
    public enum Type implements EventType<MemberEvent> {
        GROUP_USER_ADDED,
        GROUP_USER_UPDATED,
        GROUP_USER_DELETED;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.PERMISSIONS, Channel.SIGNED_IN);
        }
    }
}
