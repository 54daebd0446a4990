package dev.rowhouse.permissions.team;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;
import org.jspecify.annotations.Nullable;

/** A team changed, or a user joined or left it. */
public record TeamEvent(
        long teamId,
        String name,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long userId) {
    public enum Type implements EventType<TeamEvent> {
        TEAM_CREATED,
        TEAM_UPDATED,
        TEAM_DELETED,
        TEAM_MEMBER_ADDED,
        TEAM_MEMBER_REMOVED;

        @Override
        public @Nullable Broadcast broadcast() {
            return this == TEAM_CREATED || this == TEAM_UPDATED
                    ? null
                    : Broadcast.of(Service.PERMISSIONS, Channel.MEMBERS);
        }
    }
}
