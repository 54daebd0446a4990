package dev.rowhouse.platform.event;

import dev.rowhouse.platform.service.Service;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The details of the event that goes with every rise of a workspace's access epoch.
 *
 * @param userIds whose access may have changed; null if anyone's may have
 */
public record AccessChange(@Nullable List<Long> userIds) {

    public enum Type implements EventType<AccessChange> {
        ACCESS_CHANGED;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.PERMISSIONS, Channel.ACCESS);
        }
    }
}
