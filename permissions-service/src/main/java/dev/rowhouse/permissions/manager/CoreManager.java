package dev.rowhouse.permissions.manager;

import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.platform.permission.Need;
import jakarta.inject.Singleton;

/** Allows what everyone who is signed in may do. */
@Singleton
final class CoreManager implements PermissionManager.Immediate {

    @Override
    public String name() {
        return "core";
    }

    @Override
    public Decision decide(Question question) {
        return question.operation().need() == Need.ACCOUNT ? Decision.ALLOW : Decision.PASS;
    }
}
