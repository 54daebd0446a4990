package dev.rowhouse.permissions.role;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.ManagerChain;
import dev.rowhouse.permissions.chain.ScopeLookup;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The assignments that a caller could change, but for those on things in the trash. */
@Singleton
record AssignmentListing(
        Authoriser authoriser, ManagerChain chain, AssignmentStore assignments, ScopeLookup scopeLookup) {
    /** Outer scopes first. */
    Uni<List<Assignment>> of(Caller caller, long workspaceId) {
        return authoriser
                .admit(caller, Operation.LIST_ROLES, Scope.workspace(workspaceId))
                .chain(standing -> Async.mapEach(HeldRoles.LEVELS, level -> at(level, standing)))
                .map(levels -> levels.stream().flatMap(List::stream).toList());
    }

    private Uni<List<Assignment>> at(ObjectScope level, Standing standing) {
        return chain.narrow(standing, List.of(AssignRoleActionType.operationAt(level)))
                .chain(allowed -> assignments.within(standing.workspaceId(), level, allowed.get(0)))
                .chain(found -> onlyLive(level, found));
    }

    private Uni<List<Assignment>> onlyLive(ObjectScope level, List<Assignment> all) {
        Set<Long> ids = all.stream().map(each -> each.scope().idAt(level)).collect(toSet());
        return scopeLookup
                .find(level, ids)
                .map(found -> all.stream()
                        .filter(each -> isLive(found.get(each.scope().idAt(level))))
                        .toList());
    }

    private static boolean isLive(ScopeLookup.@Nullable Located place) {
        return place != null && place.live();
    }
}
