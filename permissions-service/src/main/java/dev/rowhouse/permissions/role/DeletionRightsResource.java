package dev.rowhouse.permissions.role;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.ManagerChain;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.permissions.chain.Visibilities;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Selection;
import dev.rowhouse.platform.trash.DeletionRights;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Where a service asks, before it deletes something, which of the things that go with it the caller may delete. */
@Singleton
@Path(DeletionRights.PATH)
public final class DeletionRightsResource {
    private static final List<Operation> ASKED =
            List.of(Operation.DELETE_TABLE, Operation.DELETE_FIELD, Operation.READ_ALL_ROWS);

    private final Authoriser authoriser;
    private final ManagerChain chain;
    private final Visibilities visibilities;
    private final AssignmentStore assignments;

    DeletionRightsResource(
            Authoriser authoriser, ManagerChain chain, Visibilities visibilities, AssignmentStore assignments) {
        this.authoriser = authoriser;
        this.chain = chain;
        this.visibilities = visibilities;
        this.assignments = assignments;
    }

    @POST
    public Uni<DeletionRights> deletionRights(Scope workspace) {
        return authoriser
                .admit(Caller.current(), Operation.READ_TRASH, workspace)
                .chain(standing -> chain.narrow(standing, ASKED).chain(allowed -> rightsOf(standing, allowed)));
    }

    /** A table or a field has cells in every row, so nobody whom a row rule binds deletes one. */
    private Uni<DeletionRights> rightsOf(Standing standing, List<Selection> allowed) {
        return visibilities
                .rowRules(standing, allowed.get(2).not())
                .map(rules -> Selection.under(ObjectScope.TABLE, rules.keySet()).not())
                .chain(unruled -> closedSnapshots(standing)
                        .map(closed -> new DeletionRights(
                                allowed.get(0).and(unruled), allowed.get(1).and(unruled), closed)));
    }

    /** A snapshot has roles of its own, which still hold when their original has been purged. */
    private Uni<Set<Long>> closedSnapshots(Standing standing) {
        if (standing.role() != Role.MEMBER) {
            return Async.item(Set.of());
        }
        long userId = standing.actor().userId();
        return assignments
                .inSnapshots(standing.workspaceId(), userId)
                .chain(dormant -> dormant.isEmpty()
                        ? Async.item(Set.<Long>of())
                        : assignments.reaching(standing.workspaceId(), userId).map(live -> closedAmong(dormant, live)));
    }

    private static Set<Long> closedAmong(List<Assignment> dormant, List<Assignment> live) {
        HeldRoles roles =
                new HeldRoles(Stream.concat(live.stream(), dormant.stream()).toList());
        return dormant.stream()
                .map(Assignment::scope)
                .filter(scope -> roles.nearest(scope, scope.level())
                        .filter(role -> !role.allows(Operation.DELETE_SNAPSHOT))
                        .isPresent())
                .map(Scope::databaseId)
                .collect(toSet());
    }
}
