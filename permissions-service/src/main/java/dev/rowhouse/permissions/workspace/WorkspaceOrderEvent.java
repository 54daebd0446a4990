package dev.rowhouse.permissions.workspace;

import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;
import java.util.List;

/** A user put their workspaces in another order. */
public record WorkspaceOrderEvent(List<Long> workspaceIds) {
    public enum Type implements EventType<WorkspaceOrderEvent> {
        GROUPS_REORDERED;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.PERMISSIONS, Channel.AUTHOR);
        }
    }
}
