package dev.rowhouse.platform.permission;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Asks permissions-service. Anything but a yes, silence included, fails the request. */
@Singleton
public record Permissions(ServiceClient services) {
    private static final int PAIRS_PER_CALL = 2_000;

    public Uni<Grant> require(Caller caller, Operation operation, Scope scope) {
        return ask(caller, "check", new Check(operation, scope), Grant.class);
    }

    /** The caller's workspaces, in the caller's order, in which the operation is allowed. */
    public Uni<List<WorkspaceSummary>> workspacesAllowing(Caller caller, Operation operation) {
        return ask(caller, "workspaces", new Check(operation, Scope.ROOT), WorkspaceSummary[].class)
                .map(List::of);
    }

    /** Exactly those things in the workspace for which {@link #require} would allow the operation. */
    public Uni<Selection> narrow(Caller caller, Operation operation, long workspaceId) {
        return ask(caller, "narrow", new Check(operation, Scope.workspace(workspaceId)), Narrowed.class)
                .map(Narrowed::allowed);
    }

    /** The grants of those actors who are allowed the operation. The others are left out. */
    public Uni<Map<Actor, Grant>> grantsFor(Collection<Actor> actors, Operation operation, Scope scope) {
        GroupCheck check = new GroupCheck(List.copyOf(Set.copyOf(actors)), operation, scope);
        return ask(Caller.of(Actor.nobody()), "check-each", check, GroupCheck.Answer[].class)
                .map(answers -> Stream.of(answers).collect(toMap(GroupCheck.Answer::actor, GroupCheck.Answer::grant)));
    }

    /**
     * Gives copies the roles and row rules of their originals. Call it just before they become visible, with a pair for
     * each database, table and field. It may be repeated, and called in parts if no field comes before its table.
     */
    public Uni<Void> copyAccess(Caller caller, AccessCopy copy) {
        return Multi.createFrom()
                .items(copy.pairs().stream()
                        .sorted(Comparator.comparing(pair -> pair.copy().level())))
                .group()
                .intoLists()
                .of(PAIRS_PER_CALL)
                .map(pairs -> new AccessCopy(pairs, copy.snapshot()))
                .call(part -> services.post(caller, Service.PERMISSIONS, "/internal/access/copy", part, Void.class))
                .onItem()
                .ignoreAsUni();
    }

    private <T> Uni<T> ask(Caller caller, String route, Object question, Class<T> reply) {
        return services.ask(caller, Service.PERMISSIONS, "/internal/permissions/" + route, question, reply);
    }
}
