package dev.rowhouse.trash.entry;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Selection;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out which entries of a page the caller could restore. The item's owner checks again when they do. */
@Singleton
record Restorability(Database database, Permissions permissions) {
    private static final Map<String, Operation> OPERATIONS = Map.of(
            "workspace", Operation.RESTORE_WORKSPACE,
            "application", Operation.RESTORE_DATABASE,
            "table", Operation.RESTORE_TABLE,
            "field", Operation.RESTORE_FIELD,
            "view", Operation.RESTORE_VIEW);

    /** @param containers the workspace, databases and tables around the entries that are in the trash, from the top down */
    record Verdicts(List<TrashEntry> containers, Map<Operation, Selection> rights) {
        Optional<TrashEntry> trashedAncestorOf(TrashEntry entry) {
            return entry.ancestorAmong(containers);
        }

        boolean allow(TrashEntry entry) {
            return trashedAncestorOf(entry).isEmpty()
                    && rights.getOrDefault(operationFor(entry), Selection.none())
                            .contains(entry.scope());
        }
    }

    Uni<Verdicts> of(Caller caller, long workspaceId, List<TrashEntry> entries) {
        return database.snapshot(() -> TrashEntry.containersOf(entries))
                .map(containers -> new Verdicts(containers, new HashMap<>()))
                .call(verdicts -> Async.forEach(
                        operationsFor(entries, verdicts),
                        operation -> permissions
                                .narrow(caller, operation, workspaceId)
                                .invoke(allowed -> verdicts.rights().put(operation, allowed))));
    }

    private static List<Operation> operationsFor(List<TrashEntry> entries, Verdicts verdicts) {
        return entries.stream()
                .filter(entry -> verdicts.trashedAncestorOf(entry).isEmpty())
                .map(Restorability::operationFor)
                .distinct()
                .toList();
    }

    private static Operation operationFor(TrashEntry entry) {
        return OPERATIONS.getOrDefault(entry.itemType, Operation.RESTORE_ROW);
    }
}
