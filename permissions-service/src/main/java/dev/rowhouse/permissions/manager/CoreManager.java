package dev.rowhouse.permissions.manager;

import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.platform.permission.Operation;
import jakarta.inject.Singleton;
import java.util.Set;

/** Allows what everyone who is signed in may do. */
@Singleton
final class CoreManager implements PermissionManager.Immediate {
    private static final Set<Operation> FOR_EVERYONE = Set.of(
            Operation.CREATE_WORKSPACE,
            Operation.LIST_WORKSPACES,
            Operation.MANAGE_OWN_ACCOUNT,
            Operation.READ_OWN_JOBS,
            Operation.ANSWER_OWN_INVITATIONS);

    @Override
    public String name() {
        return "core";
    }

    @Override
    public Decision decide(Question question) {
        return FOR_EVERYONE.contains(question.operation()) ? Decision.ALLOW : Decision.PASS;
    }
}
