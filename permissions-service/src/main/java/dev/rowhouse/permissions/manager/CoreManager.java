package dev.rowhouse.permissions.manager;

import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.platform.permission.Need;
import dev.rowhouse.platform.permission.Operation;
import jakarta.inject.Singleton;
import java.util.List;

/** Allows what everyone who is signed in may do. */
@Singleton
final class CoreManager implements PermissionManager.Uniform {
    @Override
    public String name() {
        return "core";
    }

    @Override
    public Decision decide(Standing standing, Operation operation) {
        return operation.need() == Need.ACCOUNT ? Decision.ALLOW : Decision.PASS;
    }

    @Override
    public List<String> entry(Standing standing) {
        return Operation.names(operation -> operation.need() == Need.ACCOUNT);
    }
}
