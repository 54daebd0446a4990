package dev.rowhouse.platform.trash;

import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an event tells trash-service.
 *
 * @param listing how to list the item; null if it has left the trash
 */
public record TrashChange(TrashItem item, @Nullable Listing listing) implements Event.TrashMove {
    public static TrashChange trashed(TrashItem item, Scope scope, String name, @Nullable String parentName) {
        return trashed(item, scope, name, parentName, null);
    }

    public static TrashChange trashed(
            TrashItem item, Scope scope, String name, @Nullable String parentName, @Nullable List<String> names) {
        return new TrashChange(item, new Listing(Service.self(), scope, name, parentName, names));
    }

    public static TrashChange restored(TrashItem item) {
        return new TrashChange(item, null);
    }

    /** @param names the primary values, if the item is rows */
    public record Listing(
            Service owner,
            Scope scope,
            String name,
            @Nullable String parentName,
            @Nullable List<String> names) {}
}
