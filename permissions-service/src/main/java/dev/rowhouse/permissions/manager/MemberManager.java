package dev.rowhouse.permissions.manager;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import jakarta.inject.Singleton;
import java.util.Set;

/** Keeps strangers out of a workspace. It allows nothing itself. */
@Singleton
final class MemberManager implements PermissionManager.Uniform {
    @Override
    public String name() {
        return "member";
    }

    @Override
    public Set<SubjectType> subjects() {
        return Set.of(SubjectType.USER, SubjectType.ANONYMOUS);
    }

    @Override
    public Decision decide(Standing standing, Operation operation) {
        if (standing.role() != null || standing.workspaceId() == Scope.ROOT.workspaceId()) {
            return Decision.PASS;
        }
        return Decision.deny(
                ErrorCode.ERROR_USER_NOT_IN_GROUP, "You are not a member of the workspace that this belongs to.");
    }
}
