package dev.rowhouse.permissions.workspace;

import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;

/** A workspace was made, renamed, deleted or restored. */
public record WorkspaceEvent(String name) {
    public enum Type implements EventType<WorkspaceEvent> {
        GROUP_CREATED,
        GROUP_UPDATED,
        GROUP_DELETED,
        GROUP_RESTORED;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.PERMISSIONS, Channel.MEMBERS);
        }
    }
}
