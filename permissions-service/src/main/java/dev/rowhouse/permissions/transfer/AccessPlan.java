package dev.rowhouse.permissions.transfer;

import dev.rowhouse.model.Limits;
import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.permissions.role.AssignedRole;
import dev.rowhouse.permissions.role.Assignment;
import dev.rowhouse.permissions.role.Subject;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.transfer.ExportedAccess;
import dev.rowhouse.platform.transfer.ExportedAccess.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Decides which roles an imported database gets, and what of it is closed. It does no I/O. Nothing is assigned outside
 * the database: a role on the export's workspace becomes one on the database, and only ever restricts.
 */
final class AccessPlan {

    private final Scope draft;
    private final Scope workspace;
    private final MemberDirectory directory;
    private final Map<String, Long> teamIds;
    private final boolean byAdmin;

    private final Map<String, List<String>> teamMembers = new LinkedHashMap<>();
    private final Map<String, List<String>> absentFromTeam = new HashMap<>();
    private final Map<String, Map<Scope, AssignedRole>> ofTeams = new LinkedHashMap<>();
    private final Map<MemberDirectory.Person, Map<Scope, AssignedRole>> ofPeople = new LinkedHashMap<>();
    private final Map<Scope, Set<String>> closed = new LinkedHashMap<>();
    private final Set<String> absent = new LinkedHashSet<>();
    private final List<Assignment> assignments = new ArrayList<>();

    /**
     * @param teamIds by their names in the file. The roles of a team that has none go to each of its members.
     * @param byAdmin whether the importer may assign roles. If not, nobody gets more than they have on the workspace.
     */
    AccessPlan(ExportedAccess.Import request, MemberDirectory directory, Map<String, Long> teamIds, boolean byAdmin) {
        this.draft = request.draft();
        this.workspace = Scope.workspace(draft.workspaceId());
        this.directory = directory;
        this.teamIds = teamIds;
        this.byAdmin = byAdmin;
        request.access().teams().forEach(this::note);
        request.access().roles().forEach(this::note);
        assign();
    }

    List<Assignment> assignments() {
        return assignments;
    }

    /** What was restricted for someone who is not here, with a few of their addresses if the file has them. */
    Map<Scope, Set<String>> closed() {
        return closed;
    }

    /** Those who had a role, and are not members. */
    Set<String> absent() {
        return absent;
    }

    private void note(ExportedAccess.Team team) {
        List<String> missing = team.members().stream()
                .filter(address -> directory.find(address).isEmpty())
                .toList();
        teamMembers.put(team.name(), team.members());
        absentFromTeam.put(
                team.name(), missing.stream().limit(AccessReport.NAMED + 1L).toList());
        absent.addAll(missing);
    }

    private void note(ExportedAccess.Role given) {
        Scope scope = given.scope() == Level.WORKSPACE
                ? workspace
                : new Scope(draft.workspaceId(), draft.databaseId(), given.tableId(), given.fieldId());
        AssignedRole role = AssignedRole.valueOf(given.role());
        String user = given.user();
        String team = given.team();
        if (user != null) {
            directory
                    .find(user)
                    .ifPresentOrElse(
                            person -> ofPeople.computeIfAbsent(person, key -> new LinkedHashMap<>())
                                    .put(scope, role),
                            () -> {
                                absent.add(user);
                                closeIfRestricted(scope, role, List.of(user));
                            });
        } else if (team != null && teamMembers.containsKey(team)) {
            ofTeams.computeIfAbsent(team, key -> new LinkedHashMap<>()).put(scope, role);
            List<String> missing = absentFromTeam.getOrDefault(team, List.of());
            if (!missing.isEmpty()) {
                closeIfRestricted(scope, role, missing);
            }
        } else {
            closeIfRestricted(scope, role, List.of());
        }
    }

    /** Whoever joins later starts as a builder, so any lesser role would be lifted. */
    private void closeIfRestricted(Scope scope, AssignedRole role, List<String> addresses) {
        if (restricts(role)) {
            closed.computeIfAbsent(scope.equals(workspace) ? draft : scope, key -> new LinkedHashSet<>())
                    .addAll(addresses);
        }
    }

    private void assign() {
        Map<MemberDirectory.Person, Set<String>> teamsOf = new LinkedHashMap<>();
        ofPeople.keySet().forEach(person -> teamsOf.put(person, new HashSet<>()));
        teamMembers.forEach((team, members) -> members.stream()
                .flatMap(address -> directory.find(address).stream())
                .forEach(person ->
                        teamsOf.computeIfAbsent(person, key -> new HashSet<>()).add(team)));
        teamIds.forEach((team, id) -> carriedBy(team)
                .forEach((scope, role) ->
                        assignments.add(new Assignment(new Subject(SubjectType.TEAM, id), scope, role))));
        for (Map.Entry<MemberDirectory.Person, Set<String>> each : teamsOf.entrySet()) {
            if (assignments.size() <= Limits.ROLE_ASSIGNMENTS_PER_WORKSPACE) {
                assign(each.getKey(), each.getValue());
            }
        }
        // A database that needs more than a workspace may be given by hand is closed instead.
        if (assignments.size() > Limits.ROLE_ASSIGNMENTS_PER_WORKSPACE) {
            assignments.clear();
            closed.putIfAbsent(draft, Set.of());
        }
    }

    /** A role of their own wherever they had one, or their teams here would not give them the one that they had. */
    private void assign(MemberDirectory.Person person, Set<String> teams) {
        Map<Scope, AssignedRole> own = ofPeople.getOrDefault(person, Map.of());
        Map<Scope, AssignedRole> had = highest(teams.stream().map(team -> ofTeams.getOrDefault(team, Map.of())));
        had.putAll(own);
        Map<Scope, AssignedRole> throughTeams =
                highest(teams.stream().filter(teamIds::containsKey).map(this::carriedBy));
        AssignedRole ceiling = lesser(person.role(), AssignedRole.BUILDER);
        AssignedRole onWorkspace = had.remove(workspace);
        if (onWorkspace != null && !closed.containsKey(draft)) {
            AssignedRole role = lesser(onWorkspace, ceiling);
            if (role != ceiling || throughTeams.containsKey(draft)) {
                had.putIfAbsent(draft, role);
            }
        }
        had.forEach((scope, role) -> {
            if (own.containsKey(scope) || role != throughTeams.get(scope)) {
                assignments.add(new Assignment(
                        new Subject(SubjectType.USER, person.id()), scope, byAdmin ? role : lesser(role, ceiling)));
            }
        });
    }

    private Map<Scope, AssignedRole> carriedBy(String team) {
        Map<Scope, AssignedRole> roles = new LinkedHashMap<>(ofTeams.getOrDefault(team, Map.of()));
        AssignedRole onWorkspace = roles.remove(workspace);
        if (onWorkspace != null && restricts(onWorkspace) && !closed.containsKey(draft)) {
            roles.putIfAbsent(draft, onWorkspace);
        }
        return roles;
    }

    private static Map<Scope, AssignedRole> highest(Stream<Map<Scope, AssignedRole>> teams) {
        Map<Scope, AssignedRole> roles = new LinkedHashMap<>();
        teams.forEach(team -> team.forEach(
                (scope, role) -> roles.merge(scope, role, BinaryOperator.minBy(Comparator.naturalOrder()))));
        return roles;
    }

    private static AssignedRole lesser(AssignedRole one, AssignedRole other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    private static boolean restricts(AssignedRole role) {
        return role.compareTo(AssignedRole.BUILDER) > 0;
    }
}
