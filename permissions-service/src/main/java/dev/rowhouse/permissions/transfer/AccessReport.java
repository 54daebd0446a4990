package dev.rowhouse.permissions.transfer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.permissions.role.Assignment;
import dev.rowhouse.permissions.role.Subject;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.transfer.ExportedAccess;
import dev.rowhouse.platform.transfer.ExportedAccess.Remark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says in sentences what became of a database's roles, teams and row rules. */
final class AccessReport {
    /** The people or teams that one sentence names. */
    static final int NAMED = 5;

    private final List<Remark> carried = new ArrayList<>();
    private final List<Remark> warnings = new ArrayList<>();
    private final Map<Subject, String> names = new HashMap<>();

    AccessReport(MemberDirectory directory) {
        directory
                .byAddress()
                .values()
                .forEach(person -> names.put(new Subject(SubjectType.USER, person.id()), person.email()));
    }

    void addTeam(String nameInFile, ImportedTeams.ImportedTeam team) {
        names.put(new Subject(SubjectType.TEAM, team.id()), "the team " + quote(team.name()));
        String renamed = team.name().equals(nameInFile)
                ? "."
                : ". It is called " + quote(team.name()) + ", because another team has its name.";
        carried.add(general(
                "The team " + quote(nameInFile) + " came with " + team.members().size() + " of its members" + renamed));
    }

    void addTeamLeftOut(String name, boolean byAdmin) {
        warnings.add(general("The team " + quote(name) + " was left out, because "
                + (byAdmin ? "the workspace has no room for it" : "only an admin can make teams")
                + ". Its members have its roles themselves."));
    }

    void addRule(ExportedAccess.Rule rule) {
        if (rule.fieldId() == 0) {
            warnings.add(new Remark(
                    rule.tableId(), 0, "The row rule has lost its field, so editors and viewers see no rows."));
        } else {
            carried.add(new Remark(rule.tableId(), 0, "The row rule came."));
        }
    }

    ExportedAccess.Outcome with(AccessPlan plan, boolean byAdmin) {
        plan.closed().forEach((scope, absent) -> warnings.add(about(scope, closing(absent))));
        if (!plan.absent().isEmpty()) {
            warnings.add(general("The roles of " + some(plan.absent().stream().map(AccessReport::quote))
                    + " were left out, because they are not members of this workspace."
                    + " To keep them, invite them and import again."));
        }
        plan.assignments().stream()
                .collect(groupingBy(Assignment::scope, LinkedHashMap::new, Collectors.toList()))
                .forEach((scope, all) -> carried.add(
                        about(scope, "Roles came for " + some(all.stream().map(this::describe)) + ".")));
        if (!byAdmin && !plan.assignments().isEmpty()) {
            carried.add(general(
                    "Nobody got a higher role than they have on this workspace, because you are not an admin."));
        }
        return new ExportedAccess.Outcome(carried, warnings);
    }

    private static String closing(Set<String> absent) {
        String why = absent.isEmpty()
                ? "it may have been restricted for people whose roles could not come"
                : "it was restricted for people who are not members here: "
                        + some(absent.stream().map(AccessReport::quote));
        return "This is closed to all but admins and those whose roles came with it, because " + why
                + ". An admin opens it by removing its role for the team of all members.";
    }

    private String describe(Assignment assignment) {
        return names.get(assignment.subject()) + " ("
                + assignment.role().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")";
    }

    private static Remark general(String sentence) {
        return new Remark(0, 0, sentence);
    }

    private static Remark about(Scope scope, String sentence) {
        return new Remark(scope.tableId(), scope.fieldId(), sentence);
    }

    private static String some(Stream<String> names) {
        List<String> first = names.limit(NAMED + 1L).toList();
        return first.stream().limit(NAMED).collect(joining(", ")) + (first.size() > NAMED ? " and others" : "");
    }

    private static String quote(String name) {
        return '"' + name + '"';
    }
}
