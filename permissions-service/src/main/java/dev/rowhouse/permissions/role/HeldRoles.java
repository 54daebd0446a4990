package dev.rowhouse.permissions.role;

import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The roles that count for one user in one workspace, once their own and their teams' have been weighed. */
public final class HeldRoles {
    public static final HeldRoles NONE = new HeldRoles(List.of());

    /** Where roles can be assigned, outermost first. */
    static final List<ObjectScope> LEVELS =
            List.of(ObjectScope.WORKSPACE, ObjectScope.APPLICATION, ObjectScope.TABLE, ObjectScope.FIELD);

    private final Map<ObjectScope, Map<Long, AssignedRole>> byLevel = new HashMap<>();
    private final Set<Long> databasesWithReadableTable = new HashSet<>();
    private final Set<Long> tablesWithEditableField = new HashSet<>();
    private final Set<Long> partlyAdministeredWorkspace = new HashSet<>();

    /** @param assignments the user's and those of the user's teams */
    public HeldRoles(List<Assignment> assignments) {
        // Outer scopes first, since they say whether an inner one counts; in a scope, the one that wins first.
        assignments.stream()
                .sorted(Comparator.comparing((Assignment each) -> each.scope().level())
                        .thenComparing(each -> each.subject().type() == SubjectType.TEAM)
                        .thenComparing(Assignment::role))
                .forEachOrdered(this::consider);
    }

    /** The levels whose roles bear on a context of this kind, outermost first. */
    public static List<ObjectScope> levelsDownTo(ObjectScope context) {
        return LEVELS.stream().filter(context::within).toList();
    }

    /** By the id of the workspace, database, table or field. */
    public Map<Long, AssignedRole> at(ObjectScope level) {
        return byLevel.getOrDefault(level, Map.of());
    }

    /** The role on the scope's context of this kind, or else on the nearest thing above that. */
    public Optional<AssignedRole> nearest(Scope scope, ObjectScope context) {
        return levelsDownTo(context).stream()
                .map(level -> at(level).get(scope.idAt(level)))
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner);
    }

    /** The ids of the contexts in which the operation is allowed, because a role further in is of no use without it. */
    public Set<Long> implying(Operation operation) {
        return switch (operation) {
            case READ_DATABASE, LIST_TABLES -> databasesWithReadableTable;
            case UPDATE_ROW -> tablesWithEditableField;
            case LIST_ROLES, LIST_TEAMS -> partlyAdministeredWorkspace;
            default -> Set.of();
        };
    }

    private void consider(Assignment assignment) {
        Scope scope = assignment.scope();
        ObjectScope level = scope.level();
        AssignedRole role = assignment.role();
        if (at(level).containsKey(scope.idAt(level)) || overruled(scope)) {
            return;
        }
        byLevel.computeIfAbsent(level, key -> new HashMap<>()).put(scope.idAt(level), role);
        if (level == ObjectScope.TABLE && role.atLeast(AssignedRole.VIEWER)) {
            databasesWithReadableTable.add(scope.databaseId());
        }
        if (level == ObjectScope.FIELD && role.atLeast(AssignedRole.EDITOR)) {
            tablesWithEditableField.add(scope.tableId());
        }
        if (role == AssignedRole.ADMIN) {
            partlyAdministeredWorkspace.add(scope.workspaceId());
        }
    }

    /** An admin of the workspace cannot be restricted, and a hidden table has no visible field. */
    private boolean overruled(Scope scope) {
        return at(ObjectScope.WORKSPACE).containsValue(AssignedRole.ADMIN)
                || (scope.level() == ObjectScope.FIELD
                        && nearest(scope, ObjectScope.TABLE).equals(Optional.of(AssignedRole.NO_ACCESS)));
    }
}
