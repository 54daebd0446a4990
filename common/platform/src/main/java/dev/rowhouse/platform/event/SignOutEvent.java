package dev.rowhouse.platform.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.service.Service;
import org.jspecify.annotations.Nullable;

/**
 * Sign-ins have ended.
 *
 * @param signInId null if all of the user's have
 */
public record SignOutEvent(
        long userId,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long signInId) {
    public enum Type implements EventType<SignOutEvent> {
        USER_PASSWORD_CHANGED,
        USER_DEACTIVATED,
        USER_SIGNED_OUT;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.PERMISSIONS, Channel.SIGN_OUT);
        }
    }

    public boolean ends(Actor actor) {
        return actor.userId() == userId && (signInId == null || actor.signInId() == signInId);
    }
}
