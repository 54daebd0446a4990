package dev.rowhouse.permissions.role;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;
import org.jspecify.annotations.Nullable;

/** A role was given, changed or taken away. */
public record RoleEvent(
        @JsonUnwrapped RoleJson assignment, @Nullable AssignedRole formerRole) {
    public enum Type implements EventType<RoleEvent> {
        ROLE_ASSIGNED;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.PERMISSIONS, Channel.MEMBERS);
        }
    }
}
