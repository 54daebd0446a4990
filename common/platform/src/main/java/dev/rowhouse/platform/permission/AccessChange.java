package dev.rowhouse.platform.permission;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The details of the event that goes with every rise of a workspace's access epoch.
 *
 * @param userIds whose access may have changed; null if anyone's may have
 */
public record AccessChange(@Nullable List<Long> userIds) {
    /** The event's type. */
    public static final String EVENT = "access_changed";
}
