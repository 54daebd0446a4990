package dev.rowhouse.permissions.manager;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.platform.permission.Need;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import jakarta.inject.Singleton;
import java.util.List;

/** An admin may do everything in a workspace; a member everything but administer it. */
@Singleton
final class BasicManager implements PermissionManager.Uniform {
    record Entry(@JsonProperty("is_admin") boolean admin, List<String> adminOnlyOperations) {}

    @Override
    public String name() {
        return "basic";
    }

    @Override
    public Decision decide(Standing standing, Operation operation) {
        if (standing.role() == null || operation.context() == ObjectScope.ROOT) {
            return Decision.PASS;
        }
        if (standing.role() == Role.ADMIN || operation.need() != Need.ADMINISTERING) {
            return Decision.ALLOW;
        }
        return Decision.deny(
                ErrorCode.ERROR_USER_INVALID_GROUP_PERMISSIONS, "Only an admin of the workspace may do this.");
    }

    @Override
    public Entry entry(Standing standing) {
        return new Entry(
                standing.role() == Role.ADMIN, Operation.names(operation -> operation.need() == Need.ADMINISTERING));
    }
}
