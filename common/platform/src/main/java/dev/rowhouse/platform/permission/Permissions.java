package dev.rowhouse.platform.permission;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Asks permissions-service. Anything but a yes, silence included, fails the request. */
@Singleton
public final class Permissions {
    private final ServiceClient services;

    Permissions(ServiceClient services) {
        this.services = services;
    }

    public Uni<Grant> require(Caller caller, Operation operation, Scope scope) {
        return services.ask(
                caller, Service.PERMISSIONS, "/internal/permissions/check", new Check(operation, scope), Grant.class);
    }

    /** The caller's workspaces, in the caller's order, in which the operation is allowed. */
    public Uni<List<WorkspaceSummary>> workspacesAllowing(Caller caller, Operation operation) {
        return services.ask(
                        caller,
                        Service.PERMISSIONS,
                        "/internal/permissions/workspaces",
                        new Check(operation, Scope.ROOT),
                        WorkspaceSummary[].class)
                .map(List::of);
    }
}
