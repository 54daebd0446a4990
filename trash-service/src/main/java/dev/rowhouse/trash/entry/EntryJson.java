package dev.rowhouse.trash.entry;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** @param restoreFirst the name of what it is in, if that is in the trash too */
@Schema(name = "TrashEntry")
public record EntryJson(
        long id,
        @Nullable String userWhoTrashed,
        String trashItemType,
        long trashItemId,
        @Nullable Long parentTrashItemId,
        Instant trashedAt,
        @Nullable Long application,
        long workspace,
        String name,
        @Nullable List<String> names,
        @Nullable String parentName,
        boolean canRestore,
        @Nullable String restoreFirst) {

    static EntryJson of(TrashEntry entry, boolean withNames, Restorability.Verdicts verdicts) {
        List<String> names = entry.names == null || !withNames ? null : List.of(entry.names);
        return new EntryJson(
                entry.id,
                entry.userName,
                entry.itemType,
                entry.itemId,
                ifAny(entry.parentItemId),
                entry.trashedOn,
                ifAny(entry.applicationId),
                entry.workspaceId,
                entry.name,
                names,
                entry.parentName,
                verdicts.allow(entry),
                verdicts.trashedAncestorOf(entry).map(ancestor -> ancestor.name).orElse(null));
    }

    private static @Nullable Long ifAny(long id) {
        return id == 0 ? null : id;
    }
}
