package dev.rowhouse.permissions.manager;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.permissions.workspace.Role;
import dev.rowhouse.platform.permission.Need;
import jakarta.inject.Singleton;

/** An admin may do everything in a workspace; a member everything but manage the workspace itself. */
@Singleton
final class BasicManager implements PermissionManager.Immediate {

    @Override
    public String name() {
        return "basic";
    }

    @Override
    public Decision decide(Question question) {
        if (question.role() == null) {
            return Decision.PASS;
        }
        if (question.role() == Role.ADMIN || question.operation().need() != Need.ADMINISTERING) {
            return Decision.ALLOW;
        }
        return new Decision.Deny(
                ErrorCode.ERROR_USER_INVALID_GROUP_PERMISSIONS.because("Only an admin of the workspace may do this."));
    }
}
