package dev.rowhouse.platform.event;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A type of event. The types that share a record of details are the constants of an enum in that record.
 *
 * @param <D> the record
 */
public interface EventType<D> {
    String name();

    /** The name under which it is stored. */
    default String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Which sockets hear of it, if any. */
    default @Nullable Broadcast broadcast() {
        return null;
    }
}
