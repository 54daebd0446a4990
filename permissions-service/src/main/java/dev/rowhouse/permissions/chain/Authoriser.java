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
public record Authoriser(StandingLoader standings, ManagerChain chain, Visibilities visibilities) {
    /** Like {@link #require}, for a route that goes on to ask the chain more. */
    public Uni<Standing> admit(Caller caller, Operation operation, Scope scope) {
        return standings
                .of(caller.actor(), scope.workspaceId())
                .call(found -> allow(found, operation, scope))
                .map(StandingAtEpoch::standing);
    }

    /** Fails unless the operation is allowed. */
    public Uni<Grant> require(Caller caller, Operation operation, Scope scope) {
        return standings
                .of(caller.actor(), scope.workspaceId())
                .chain(found -> allow(found, operation, scope).chain(verdict -> grant(found, verdict)));
    }

    public Uni<Selection> narrow(Caller caller, Operation operation, long workspaceId) {
        return standings
                .of(caller.actor(), workspaceId)
                .chain(found -> found.state() == TrashState.PURGING
                        ? Async.item(Selection.none())
                        : chain.narrow(found.standing(), List.of(operation)).map(allowed -> allowed.get(0)));
    }

    public Uni<List<WorkspaceSummary>> workspacesAllowing(Caller caller, Operation operation) {
        return standings
                .ofMemberships(caller.actor())
                .chain(all -> allowedAmong(all, operation, Scope::workspace))
                .chain(allowed -> Async.mapEach(
                        allowed.keySet(),
                        found -> visibilities.of(found.standing()).map(found::summary)));
    }

    public Uni<List<GroupCheck.Answer>> grantEach(GroupCheck check) {
        return standings
                .ofEach(check.actors(), check.scope().workspaceId())
                .chain(all -> allowedAmong(all, check.operation(), workspace -> check.scope()))
                .chain(allowed -> Async.mapEach(allowed.entrySet(), each -> answer(each.getKey(), each.getValue())));
    }

    private Uni<GroupCheck.Answer> answer(StandingAtEpoch found, ManagerChain.Verdict verdict) {
        return grant(found, verdict)
                .map(grant -> new GroupCheck.Answer(found.standing().actor(), grant));
    }

    private Uni<Grant> grant(StandingAtEpoch found, ManagerChain.Verdict verdict) {
        return visibilities.of(found.standing()).map(visibility -> found.grant(verdict, visibility));
    }

    private Uni<ManagerChain.Verdict> allow(StandingAtEpoch found, Operation operation, Scope scope) {
        if (!exists(found, operation, scope)) {
            return Async.failure(scope.missing());
        }
        return chain.decide(List.of(found.standing().asks(operation, scope)))
                .map(verdicts -> verdicts.get(0))
                .call(verdict -> verdict.refusal() == null ? Async.done() : Async.failure(verdict.refusal()));
    }

    /** The root is in no workspace, so it is always there. */
    private static boolean exists(StandingAtEpoch found, Operation operation, Scope scope) {
        return scope.equals(Scope.ROOT) || found.existsFor(operation);
    }

    /** Keeps the order. */
    private Uni<Map<StandingAtEpoch, ManagerChain.Verdict>> allowedAmong(
            List<StandingAtEpoch> all, Operation operation, LongFunction<Scope> scopeIn) {
        List<StandingAtEpoch> asked = all.stream()
                .filter(found ->
                        exists(found, operation, scopeIn.apply(found.standing().workspaceId())))
                .toList();
        List<Question> questions = asked.stream()
                .map(StandingAtEpoch::standing)
                .map(standing -> standing.asks(operation, scopeIn.apply(standing.workspaceId())))
                .toList();
        return chain.decide(questions).map(verdicts -> {
            Map<StandingAtEpoch, ManagerChain.Verdict> allowed = new LinkedHashMap<>();
            IntStream.range(0, asked.size())
                    .filter(i -> verdicts.get(i).allowed())
                    .forEach(i -> allowed.put(asked.get(i), verdicts.get(i)));
            return allowed;
        });
    }
}
