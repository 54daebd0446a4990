package dev.rowhouse.permissions.manager;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.permissions.workspace.Role;
import dev.rowhouse.platform.permission.Operation;
import jakarta.inject.Singleton;
import java.util.Set;

/** An admin may do everything in a workspace; a member everything but manage the workspace itself. */
@Singleton
final class BasicManager implements PermissionManager.Immediate {
    private static final Set<Operation> FOR_ADMINS = Set.of(
            Operation.UPDATE_WORKSPACE,
            Operation.DELETE_WORKSPACE,
            Operation.RESTORE_WORKSPACE,
            Operation.LIST_MEMBERS,
            Operation.LIST_INVITATIONS,
            Operation.CREATE_INVITATION,
            Operation.READ_INVITATION,
            Operation.UPDATE_INVITATION,
            Operation.DELETE_INVITATION);

    @Override
    public String name() {
        return "basic";
    }

    @Override
    public Decision decide(Question question) {
        if (question.role() == null) {
            return Decision.PASS;
        }
        if (question.role() == Role.ADMIN || !FOR_ADMINS.contains(question.operation())) {
            return Decision.ALLOW;
        }
        return new Decision.Deny(
                ErrorCode.ERROR_USER_INVALID_GROUP_PERMISSIONS.because("Only an admin of the workspace may do this."));
    }
}
