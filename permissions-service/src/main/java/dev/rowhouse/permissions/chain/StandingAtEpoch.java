package dev.rowhouse.permissions.chain;

import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.trash.TrashState;
import java.util.Set;

/**
 * A standing, with the state of its workspace at the same moment. A workspace that does not exist counts as one that is
 * being purged.
 */
record StandingAtEpoch(Standing standing, String workspaceName, TrashState state, long epoch) {
    /** All that is left of a workspace while it is in the trash. */
    private static final Set<Operation> ALLOWED_IN_TRASH = Set.of(
            Operation.READ_TRASH,
            Operation.EMPTY_TRASH,
            Operation.EMPTY_DATABASE_TRASH,
            Operation.DELETE_WORKSPACE,
            Operation.RESTORE_WORKSPACE);

    boolean existsFor(Operation operation) {
        return state == TrashState.LIVE || (state == TrashState.TRASHED && ALLOWED_IN_TRASH.contains(operation));
    }

    Grant grant(ManagerChain.Verdict verdict, Visibility visibility) {
        return new Grant(verdict.decidedBy(), epoch, workspaceName, visibility);
    }

    WorkspaceSummary summary(Visibility visibility) {
        return new WorkspaceSummary(standing.workspaceId(), workspaceName, state == TrashState.TRASHED, visibility);
    }
}
