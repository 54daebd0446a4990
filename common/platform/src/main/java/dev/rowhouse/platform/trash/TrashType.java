package dev.rowhouse.platform.trash;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * A kind of thing that goes to the trash. An implementation is a {@code @Singleton} in the service that owns it.
 *
 * <p>An item leaves the trash by being restored, or by being condemned and then purged. The last two have no caller:
 * trash-service has checked the permission, or the item's time is up. Whatever is above the item may be in the trash
 * too, or gone.
 */
public interface TrashType {
    /** The {@code trash_item_type} in the API. */
    String name();

    /** Whether an item is named by its table's id as well as its own. */
    default boolean needsParentId() {
        return false;
    }

    /** Checks the caller's permission, brings the item back and appends the event that says so. */
    Uni<?> restore(Caller caller, TrashItem item);

    /**
     * Makes the deletion final: a {@code TRASHED} item becomes {@code PURGING}, and any other is left as it is. Runs in
     * an open transaction, with many others, so it is quick. It takes the lock that {@link #restore} takes, and appends
     * no event.
     *
     * @param scope the one that the item was trashed with
     */
    Uni<?> condemn(TrashItem item, Scope scope);

    /**
     * Destroys some or all of a condemned item, in transactions of its own. The last of them tells {@link PurgeLog}. It
     * may be called again at any point, also after the end, and never touches an item that is live.
     *
     * <p>It is also called for an item that was in the trash when something above it was purged, and so was never
     * condemned itself. It then removes what that purge could not reach, if anything.
     *
     * @return false to be called again, so that no call runs for long
     */
    Uni<Boolean> purge(TrashItem item, Scope scope);

    /** For items with one scope. A type whose items come in thousands, such as rows, does this in one statement. */
    default Uni<?> condemnAll(List<TrashItem> items, Scope scope) {
        return Async.forEach(items, item -> condemn(item, scope));
    }

    /** Likewise. The items share the outcome. */
    default Uni<Boolean> purgeAll(List<TrashItem> items, Scope scope) {
        return Async.mapEach(items, item -> purge(item, scope)).map(finished -> !finished.contains(false));
    }

    record Description(String name, boolean needsParentId) {}
}
