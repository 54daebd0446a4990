package dev.rowhouse.permissions.role;

import dev.rowhouse.platform.permission.Scope;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A role assignment as the API shows it. The role is null once it has been removed. */
@Schema(name = "RoleAssignment")
public record RoleJson(
        String subjectType,
        long subjectId,
        String scopeType,
        long scopeId,
        @Nullable AssignedRole role) {
    static RoleJson of(Subject subject, Scope scope, @Nullable AssignedRole role) {
        return new RoleJson(
                subject.type().apiName(), subject.id(), scope.level().apiName(), scope.idAt(scope.level()), role);
    }
}
