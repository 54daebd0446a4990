package dev.rowhouse.trash.entry;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Has an item's owner restore it, parent first. */
@Singleton
record TrashRestorer(
        Database database,
        Permissions permissions,
        ServiceClient services,
        TrashVisibility visibleEntries,
        EventFeed feed) {
    private static final List<Service> OWNERS = List.of(Service.PERMISSIONS, Service.SCHEMA, Service.ROWS);

    Uni<Void> restore(Caller caller, TrashItem item) {
        return feed.drain()
                .chain(() -> database.snapshot(() -> TrashEntry.of(item)))
                .chain(entry ->
                        entry.map(found -> restore(caller, item, found)).orElseGet(() -> explainAbsence(caller, item)));
    }

    private Uni<Void> restore(Caller caller, TrashItem item, TrashEntry entry) {
        return permissions
                .require(caller, Operation.READ_TRASH, Scope.workspace(entry.workspaceId))
                .chain(grant -> visibleEntries.narrow(caller, grant.visibility(), Sql.of("id = ?", entry.id)))
                .chain(visible -> database.execute(Sql.of("select from trash.entry where ?", visible)))
                .call(found -> found == 0 ? Async.failure(item.missing()) : Async.done())
                .chain(() -> database.snapshot(() -> TrashEntry.containersOf(List.of(entry))))
                .invoke(containers -> entry.ancestorAmong(containers).ifPresent(TrashRestorer::refuseBefore))
                .chain(() -> services.post(caller, entry.owner, "/internal/trash/restore", item, Void.class));
    }

    private static void refuseBefore(TrashEntry ancestor) {
        throw ErrorCode.ERROR_CANNOT_RESTORE_PARENT_BEFORE_CHILD.because(
                "This is inside the " + ancestor.itemType.replace("application", "database") + " \"" + ancestor.name
                        + "\", which is in the trash too. Restore that first.");
    }

    /** The owners know their trash types, so they can tell a malformed request from a missing item. */
    private Uni<Void> explainAbsence(Caller caller, TrashItem item) {
        Map<String, TrashType.Description> types = new TreeMap<>();
        return Async.forEach(
                        OWNERS,
                        owner -> services.get(caller, owner, "/internal/trash/types", TrashType.Description[].class)
                                .invoke(owned -> Stream.of(owned).forEach(type -> types.put(type.name(), type))))
                .chain(() -> Async.failure(whyAbsent(item, types)));
    }

    private static RowhouseException whyAbsent(TrashItem item, Map<String, TrashType.Description> types) {
        TrashType.Description type = types.get(item.type());
        if (type == null) {
            return Problems.at("trash_item_type", JsonValues.notAChoice(types.keySet()));
        }
        if (type.needsParentId() && item.parentId() == null) {
            return ErrorCode.ERROR_PARENT_ID_MUST_BE_PROVIDED.because("Give the table's id as parent_trash_item_id.");
        }
        if (!type.needsParentId() && item.parentId() != null) {
            return ErrorCode.ERROR_PARENT_ID_MUST_NOT_BE_PROVIDED.because(
                    "Only rows take a parent_trash_item_id. Leave it out.");
        }
        return item.missing();
    }
}
