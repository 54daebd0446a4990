package dev.rowhouse.permissions.chain;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.GroupCheck;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Selection;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.trash.TrashState;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Finds where the actor stands, and has the chain decide. This service's own routes ask here directly. */
@Singleton
public final class Authoriser {
    private final Footings footings;
    private final ManagerChain chain;
    private final Visibilities visibilities;

    Authoriser(Footings footings, ManagerChain chain, Visibilities visibilities) {
        this.footings = footings;
        this.chain = chain;
        this.visibilities = visibilities;
    }

    /** Like {@link #require}, for a route that goes on to ask the chain more. */
    public Uni<Standing> admit(Caller caller, Operation operation, Scope scope) {
        return footings.of(caller.actor(), scope.workspaceId())
                .call(footing -> allow(footing, operation, scope))
                .map(Footing::standing);
    }

    /** Fails unless the operation is allowed. */
    public Uni<Grant> require(Caller caller, Operation operation, Scope scope) {
        return footings.of(caller.actor(), scope.workspaceId())
                .chain(footing -> allow(footing, operation, scope).chain(verdict -> grant(footing, verdict)));
    }

    public Uni<Selection> narrow(Caller caller, Operation operation, long workspaceId) {
        return footings.of(caller.actor(), workspaceId)
                .chain(footing -> footing.state() == TrashState.PURGING
                        ? Async.item(Selection.none())
                        : chain.narrow(footing.standing(), List.of(operation)).map(allowed -> allowed.get(0)));
    }

    public Uni<List<WorkspaceSummary>> workspacesAllowing(Caller caller, Operation operation) {
        return footings.ofMemberships(caller.actor())
                .chain(all -> allowedAmong(all, operation, Scope::workspace))
                .chain(allowed -> Async.mapInTurn(
                        allowed.keySet(),
                        footing -> visibilities.of(footing.standing()).map(footing::summary)));
    }

    Uni<List<GroupCheck.Answer>> grantEach(GroupCheck check) {
        return footings.ofEach(check.actors(), check.scope().workspaceId())
                .chain(all -> allowedAmong(all, check.operation(), workspace -> check.scope()))
                .chain(allowed -> Async.mapInTurn(allowed.entrySet(), each -> answer(each.getKey(), each.getValue())));
    }

    private Uni<GroupCheck.Answer> answer(Footing footing, ManagerChain.Verdict verdict) {
        return grant(footing, verdict)
                .map(grant -> new GroupCheck.Answer(footing.standing().actor(), grant));
    }

    private Uni<Grant> grant(Footing footing, ManagerChain.Verdict verdict) {
        return visibilities.of(footing.standing()).map(visibility -> footing.grant(verdict, visibility));
    }

    private Uni<ManagerChain.Verdict> allow(Footing footing, Operation operation, Scope scope) {
        if (!exists(footing, operation, scope)) {
            return Async.failure(scope.missing());
        }
        return chain.decide(List.of(footing.standing().asks(operation, scope)))
                .map(verdicts -> verdicts.get(0))
                .call(verdict -> verdict.refusal() == null ? Async.done() : Async.failure(verdict.refusal()));
    }

    /** The root is in no workspace, so it is always there. */
    private static boolean exists(Footing footing, Operation operation, Scope scope) {
        return scope.equals(Scope.ROOT) || footing.existsFor(operation);
    }

    /** Keeps the order. */
    private Uni<Map<Footing, ManagerChain.Verdict>> allowedAmong(
            List<Footing> all, Operation operation, LongFunction<Scope> scopeIn) {
        List<Footing> asked = all.stream()
                .filter(footing -> exists(
                        footing, operation, scopeIn.apply(footing.standing().workspaceId())))
                .toList();
        List<Question> questions = asked.stream()
                .map(Footing::standing)
                .map(standing -> standing.asks(operation, scopeIn.apply(standing.workspaceId())))
                .toList();
        return chain.decide(questions).map(verdicts -> {
            Map<Footing, ManagerChain.Verdict> allowed = new LinkedHashMap<>();
            IntStream.range(0, asked.size())
                    .filter(i -> verdicts.get(i).allowed())
                    .forEach(i -> allowed.put(asked.get(i), verdicts.get(i)));
            return allowed;
        });
    }
}
