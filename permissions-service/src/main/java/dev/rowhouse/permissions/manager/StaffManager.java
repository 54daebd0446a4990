package dev.rowhouse.permissions.manager;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.platform.permission.Need;
import dev.rowhouse.platform.permission.Operation;
import jakarta.inject.Singleton;
import java.util.List;

/** Leaves running the installation to its staff. Being staff gives no access to any workspace. */
@Singleton
final class StaffManager implements PermissionManager.Uniform {
    record Entry(
            List<String> staffOnlyOperations,
            @JsonProperty("is_staff") boolean staff) {}

    @Override
    public String name() {
        return "staff";
    }

    @Override
    public Decision decide(Standing standing, Operation operation) {
        if (operation.need() != Need.STAFF) {
            return Decision.PASS;
        }
        return standing.staff()
                ? Decision.ALLOW
                : Decision.deny(ErrorCode.PERMISSION_DENIED, "Only the installation's staff may do this.");
    }

    @Override
    public Entry entry(Standing standing) {
        return new Entry(Operation.names(operation -> operation.need() == Need.STAFF), standing.staff());
    }
}
