package dev.rowhouse.platform.trash;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;

/** A kind of thing that goes to the trash. An implementation is a {@code @Singleton} in the service that owns it. */
public interface TrashType {
    /** The {@code trash_item_type} in the API. */
    String name();

    /** Whether an item is named by its table's id as well as its own. */
    default boolean needsParentId() {
        return false;
    }

    /** Checks the caller's permission, brings the item back and appends the event that says so. */
    Uni<?> restore(Caller caller, TrashItem item);

    record Description(String name, boolean needsParentId) {}
}
