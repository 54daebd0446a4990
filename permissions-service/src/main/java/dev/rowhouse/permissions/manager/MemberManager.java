package dev.rowhouse.permissions.manager;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.platform.permission.Scope;
import jakarta.inject.Singleton;

/** Keeps strangers out of a workspace. It allows nothing itself. */
@Singleton
final class MemberManager implements PermissionManager.Immediate {
    @Override
    public String name() {
        return "member";
    }

    @Override
    public Decision decide(Question question) {
        if (question.role() != null || question.scope().equals(Scope.ROOT)) {
            return Decision.PASS;
        }
        return new Decision.Deny(ErrorCode.ERROR_USER_NOT_IN_GROUP.because(
                "You are not a member of the workspace that this belongs to."));
    }
}
