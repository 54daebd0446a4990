package dev.rowhouse.permissions.user;

import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;
import org.jspecify.annotations.Nullable;

/** An account was made or changed. */
public record UserEvent(long id, String username, String firstName) {
    public enum Type implements EventType<UserEvent> {
        USER_CREATED,
        USER_UPDATED,
        USER_EMAIL_VERIFIED;

        @Override
        public @Nullable Broadcast broadcast() {
            return this == USER_UPDATED ? Broadcast.of(Service.PERMISSIONS, Channel.SIGNED_IN) : null;
        }
    }

    public static Event of(Type type, Account account) {
        return Event.of(type, null, new UserEvent(account.id, account.email, account.name));
    }
}
