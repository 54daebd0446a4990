package dev.rowhouse.permissions.manager;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.chain.Ruling;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.permissions.role.AssignedRole;
import dev.rowhouse.permissions.role.AssignmentStore;
import dev.rowhouse.permissions.role.HeldRoles;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Need;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Selection;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides by the roles assigned to a member and their teams. It passes where none is, and on a workspace's admins. */
@Singleton
record RoleManager(AssignmentStore assignments) implements PermissionManager {
    private static final Map<AssignedRole, List<String>> OPERATIONS = Stream.of(AssignedRole.values())
            .collect(toMap(role -> role, role -> Operation.names(role::allows), (one, other) -> one, TreeMap::new));

    /** @param alsoAllowed by operation, the ids of the contexts in which it is allowed whatever the role there */
    record Entry(
            Map<AssignedRole, List<String>> operations,
            @Nullable AssignedRole workspace,
            Map<Long, AssignedRole> applications,
            Map<Long, AssignedRole> tables,
            Map<Long, AssignedRole> fields,
            Map<String, Set<Long>> alsoAllowed) {}

    @Override
    public String name() {
        return "role";
    }

    @Override
    public Uni<List<Decision>> decide(List<Question> questions) {
        Map<Standing, HeldRoles> held = new HashMap<>();
        Set<Standing> standings = questions.stream().map(Question::standing).collect(toSet());
        return Async.forEach(standings, standing -> heldBy(standing).invoke(roles -> held.put(standing, roles)))
                .map(loaded -> questions.stream()
                        .map(question -> decide(requireNonNull(held.get(question.standing())), question))
                        .toList());
    }

    @Override
    public Uni<List<Ruling>> narrow(Standing standing, List<Operation> operations) {
        return heldBy(standing)
                .map(roles -> operations.stream()
                        .map(operation -> narrow(roles, operation))
                        .toList());
    }

    @Override
    public Uni<JsonNode> describe(Standing standing) {
        return heldBy(standing)
                .map(roles -> Json.tree(new Entry(
                        OPERATIONS,
                        roles.at(ObjectScope.WORKSPACE).get(standing.workspaceId()),
                        roles.at(ObjectScope.APPLICATION),
                        roles.at(ObjectScope.TABLE),
                        roles.at(ObjectScope.FIELD),
                        Stream.of(Operation.values())
                                .filter(operation -> !roles.implying(operation).isEmpty())
                                .collect(toMap(Operation::apiName, roles::implying)))));
    }

    private Uni<HeldRoles> heldBy(Standing standing) {
        return standing.role() == Role.MEMBER
                ? assignments
                        .reaching(standing.workspaceId(), standing.actor().userId())
                        .map(HeldRoles::new)
                : Async.item(HeldRoles.NONE);
    }

    private static Decision decide(HeldRoles roles, Question question) {
        Operation operation = question.operation();
        if (roles.implying(operation).contains(question.scope().idAt(operation.context()))) {
            return Decision.ALLOW;
        }
        return roles.nearest(question.scope(), operation.context())
                .map(role -> role.allows(operation) ? Decision.ALLOW : refusal(role, operation))
                .orElse(Decision.PASS);
    }

    private static Decision refusal(AssignedRole role, Operation operation) {
        return Decision.deny(
                operation.need() == Need.ADMINISTERING
                        ? ErrorCode.ERROR_USER_INVALID_GROUP_PERMISSIONS
                        : ErrorCode.PERMISSION_DENIED,
                "Your role here is " + role + ", which does not allow " + operation.apiName() + ".");
    }

    private static Ruling narrow(HeldRoles roles, Operation operation) {
        Selection decided = Selection.none();
        Selection allowed = Selection.none();
        for (ObjectScope level : HeldRoles.levelsDownTo(operation.context())) {
            Map<Long, AssignedRole> held = roles.at(level);
            Selection allowing = under(
                    level,
                    held.keySet().stream()
                            .filter(id -> requireNonNull(held.get(id)).allows(operation))
                            .toList());
            Selection assigned = under(level, held.keySet());
            allowed = assigned.choose(allowing.equals(assigned) ? Selection.all() : allowing, allowed);
            decided = assigned.or(decided);
        }
        Selection implied = under(operation.context(), roles.implying(operation));
        return new Ruling(implied.or(decided), implied.or(allowed));
    }

    private static Selection under(ObjectScope level, Collection<Long> ids) {
        return level == ObjectScope.WORKSPACE && !ids.isEmpty() ? Selection.all() : Selection.under(level, ids);
    }
}
